import { overlaps } from '../core';
import { readFormulas } from './chemistry/formulas';
import { readIsotopes } from './chemistry/isotopes';
import { readFixedNotations, readShapes } from './chemistry/notations';
import { readWrongCase } from './chemistry/wrong-case';
import type { Reader, Reading } from './reading';
import { flattened } from './unicode-scripts';
import { readExponents } from './units/exponents';
import { readHouseStyle } from './units/house-style';
import { readUnitCase } from './units/letter-case';
import { readPowersOfTen } from './units/powers-of-ten';

export interface ScienceOptions {
  chemical: boolean;
  unit: boolean;
}

const CACHE_SIZE = 50_000;
/** Numbers are the commonest chunks, and hardly any two are alike. */
const PLAIN_NUMBER = /^(?!.*10)[([]?\d[\d.,%)\];:–-]*$/;

/** Gives every reading of a chunk, the preferred ones first, and remembers them. */
export function createGrammar({ chemical, unit }: ScienceOptions): Reader {
  const cache = new Map<string, Reading[]>();
  const none: Reading[] = [];
  return (chunk) => {
    let readings = cache.get(chunk);
    if (readings) return readings;
    if (PLAIN_NUMBER.test(chunk)) return none;
    const flat = flattened(chunk);
    readings = [...(unit ? readUnits(flat) : none), ...(chemical ? readChemistry(flat) : none)];
    if (cache.size === CACHE_SIZE) cache.clear();
    cache.set(chunk, readings);
    return readings;
  };
}

function readUnits(chunk: string): Reading[] {
  return [...readExponents(chunk), ...readPowersOfTen(chunk), ...readUnitCase(chunk), ...readHouseStyle(chunk)];
}

function readChemistry(chunk: string): Reading[] {
  const valid = [...readFixedNotations(chunk), ...readFormulas(chunk), ...readIsotopes(chunk), ...readShapes(chunk)];
  return [...valid, ...readWrongCase(chunk).filter((word) => !valid.some((reading) => overlaps(reading, word)))];
}
