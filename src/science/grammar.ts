import { overlaps } from '../core';
import { readFormulas } from './chemistry/formulas';
import { readIsotopes } from './chemistry/isotopes';
import { readLabelledCompounds } from './chemistry/labelled-compounds';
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
  [/[13]\d[CNOP]/, readLabelledCompounds],
  [/[A-Z].*?[\d+\-−–‑‐‒xyzn]/, readFormulas],
  [/\dm?[A-Z]/, readIsotopes],
  [/[\]eh]\d?[+\-−–‑‐‒]|d\d|[a-z][IV0]/, readShapes],
];

function readWith(readers: [RegExp, Reader][], chunk: string): Reading[] {
  let readings = NONE;
  for (const [clue, reader] of readers) if (clue.test(chunk)) readings = readings.concat(reader(chunk));
  return readings;
}

/** Gives every reading of a chunk, and remembers them. */
export function createGrammar({ chemical, unit }: ScienceOptions): Reader {
  const cache = new Map<string, Reading[]>();

  const read: Reader = (chunk) => {
    const units = unit ? readWith(UNIT_READERS, chunk) : NONE;
    const valid = chemical ? readWith(CHEMICAL_READERS, chunk) : NONE;
    // What is valid as written (Co2+, NiCo2O4) is in the right case.
    const miscased = chemical
      ? readWrongCase(chunk).filter((word) => !valid.some((other) => overlaps(other, word)))
      : NONE;
    return units.length + valid.length + miscased.length > 0 ? units.concat(valid, miscased) : NONE;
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
