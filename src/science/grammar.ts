import { overlaps } from '../core';
import { readFormulas } from './chemistry/formulas';
import { readIsotopes } from './chemistry/isotopes';
import { readFixedNotations, readShapes } from './chemistry/notations';
import { readWrongCase } from './chemistry/wrong-case';
import type { Reader, Reading } from './reading';

import { readExponents } from './units/exponents';
import { readHouseStyle } from './units/house-style';
import { readUnitCase } from './units/letter-case';
import { readPowersOfTen } from './units/powers-of-ten';

export interface ScienceOptions {
  chemical: boolean;
  unit: boolean;
}

const CACHE_SIZE = 50_000;
const NONE: Reading[] = [];

/** Each reader, with what a chunk must hold for it to be worth running. Earlier readings are preferred. */
const UNIT_READERS: [RegExp, Reader][] = [
  [/[A-Za-zµμΩÅÅ][-−–‑‐‒]?\d/, readExponents],
  [/10[-−–‑‐‒+]?[1-9]/, readPowersOfTen],
  [/[A-Za-z]/, readUnitCase],
  [/[A-Za-zµμΩÅÅ]|(?:^|\D)[-–]\d/, readHouseStyle],
];
const CHEMICAL_READERS: [RegExp, Reader][] = [
  [/[A-Za-z]/, readFixedNotations],
  [/[A-Z].*?[\d+\-−–‑‐‒xyzn]/, readFormulas],
  [/\dm?[A-Z]/, readIsotopes],
  [/[\]eh]\d?[+\-−–‑‐‒]|d\d|[a-z][IV0]/, readShapes],
];

/** Gives every reading of a chunk, and remembers them. */
export function createGrammar({ chemical, unit }: ScienceOptions): Reader {
  const readers = [...(unit ? UNIT_READERS : []), ...(chemical ? CHEMICAL_READERS : [])];
  const cache = new Map<string, Reading[]>();

  const read: Reader = (chunk) => {
    const readings: Reading[] = [];
    for (const [clue, reader] of readers) if (clue.test(chunk)) readings.push(...reader(chunk));
    for (const word of chemical ? readWrongCase(chunk) : NONE) {
      // What is valid as written (Co2+, NiCo2O4) is in the right case.
      if (!readings.some((reading) => overlaps(reading, word))) readings.push(word);
    }
    return readings.length > 0 ? readings : NONE;
  };

  return (chunk) => {
    let readings = cache.get(chunk);
    if (!readings) {
      if (cache.size === CACHE_SIZE) cache.clear();
      cache.set(chunk, (readings = read(chunk)));
    }
    return readings;
  };
}
