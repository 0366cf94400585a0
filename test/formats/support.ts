import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { importList } from '../../src/formats';
import { entryOf } from '../../src/formats/entry-rule';
import { ruleStage } from '../../src/rules';
import { correct } from '../support/correct';

export const fixturePath = (name) => join(__dirname, 'fixtures', name);
export const fixture = (name) => readFileSync(fixturePath(name), 'utf8');

export const pairsOf = ({ database }) =>
  database.rules.map(entryOf).map(({ typed, replacement }) => [typed, replacement]);
export const causesOf = (reports) => reports.map(({ line, cause }) => (line ? `${line}:${cause}` : cause));

/** Imports a list, and returns what it makes of marked-up text through the real rule engine. */
export async function correctorOf(input, options = {}, mode = 'typing') {
  const stage = ruleStage([(await importList(input, options)).database], { owner: 'user' });
  return (html) => correct([stage], html, { mode });
}
