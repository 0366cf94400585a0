/** A rule database, a map of typo to fix, or a list of pairs. */
import { InputError } from '../../core';
import { type Database, readDatabase, type RuleProblem } from '../../rules';
import { isObject } from '../../rules/rule-keys';
import { parseSyntax } from '../../rules/syntax';
import { Reading } from '../entry';
import type { Place } from '../report';
import { withStraightQuotes } from './curly-quotes';
import { headerColumns } from './headers';
import { type Outline, outlineOf } from './json-outline';

export interface JsonReading {
  reading: Reading;
  /** For a rule database, whose rules need no converting. */
  database?: Database;
}

const DATABASE_KEYS = ['manifest', 'userProvided', 'userDefined'];

export function readJson(written: string, id: string): JsonReading {
  const reading = new Reading();
  const { source, value } = parse(written);
  if (source !== written) reading.note('curlyQuotes');
  if (!isDatabase(value)) {
    const outline = outlineOf(source);
    if (!outline) throw new InputError('The JSON holds a single value, and no list of entries.');
    addEntries(reading, outline, source);
    return { reading };
  }
  const { database, errors, notes } = readDatabase(value, id);
  const placeOf = errors.length + notes.length > 0 ? ruleLocator(source) : () => ({});
  const described = ({ position, cause }: RuleProblem): string =>
    `${position[0].toUpperCase()}${position.slice(1)}: ${cause}`;
  for (const problems of byRule(errors))
    reading.skip('badRule', placeOf(problems[0]), problems.map(described).join(' '));
  for (const note of notes) reading.note('badRule', placeOf(note), described(note));
  return { reading, database };
}

function parse(written: string): { source: string; value: unknown } {
  try {
    return { source: written, value: parseSyntax(written) };
  } catch (error) {
    if (!/[“”„‘’]/.test(written)) throw error;
    const source = withStraightQuotes(written);
    return { source, value: parseSyntax(source) };
  }
}

function isDatabase(value: unknown): boolean {
  const isRule = (item: unknown): boolean => isObject(item) && 's1' in item && ('s1Opt' in item || 'to' in item);
  const holdsRules = (list: unknown): boolean => Array.isArray(list) && list.some(isRule);
  if (!isObject(value)) return holdsRules(value);
  const hasOwnKey = DATABASE_KEYS.some((key) => typeof value[key] === 'object');
  return hasOwnKey || isObject(value.s1Opt) || Object.values(value).some(holdsRules);
}

/** A rule can have several faults, and is left out once. */
function byRule(problems: RuleProblem[]): RuleProblem[][] {
  const groups: RuleProblem[][] = [];
  for (const problem of problems) {
    const last = groups.at(-1);
    if (last && last[0].list === problem.list && last[0].index === problem.index) last.push(problem);
    else groups.push([problem]);
  }
  return groups;
}

const keyOf = ({ key = '' }: Outline): string => (/^["']/.test(key) ? String(parseSyntax(key)) : key);

function ruleLocator(source: string): (problem: RuleProblem) => Place {
  const root = outlineOf(source);
  const lists = new Map(root?.members.map((member) => [keyOf(member), member]));
  return ({ list, index }) => {
    const holder = list === undefined ? root : lists.get(list);
    const found = index === undefined ? holder : holder?.members[index];
    return { line: found?.line, text: found && source.slice(found.start, found.end).replace(/\s+/g, ' ') };
  };
}

/** Breaks and no-break spaces at an edge are written on purpose. */
const withoutStraySpaces = (text: string): string => (/^ | $/.test(text) && text.trim()) || text;

function addEntries(reading: Reading, outline: Outline, source: string, isNested = false): void {
  for (const member of outline.members) {
    const written = source.slice(member.start, member.end);
    const value = parseSyntax(written);
    const place = { line: member.line, text: member.key === undefined ? written : `${member.key}: ${written}` };
    const isTexts = Array.isArray(value) && value.every((item) => typeof item === 'string');
    if (member.key === undefined) addPair(reading, value, place);
    else if (typeof value === 'string')
      reading.add({ ...place, typed: keyOf(member).trim(), replacement: withoutStraySpaces(value) });
    else if (isTexts) reading.addChoices({ ...place, typed: keyOf(member).trim() }, value);
    else if (!isNested && isGroup(member, outline)) addEntries(reading, member, source, true);
    else reading.skip('notText', place);
  }
}

/** As in `{"version": 1, "typos": {…}}`: most of the file stands under one key, or there is nothing but such keys. */
function isGroup(member: Outline, parent: Outline): boolean {
  const isMost = member.members.length > parent.members.length;
  return member.members.length > 0 && (isMost || parent.members.every(({ members }) => members.length > 0));
}

/** `["teh", "the"]`, or `{"from": "teh", "to": "the"}` under any names that would head a table. */
function addPair(reading: Reading, item: unknown, place: Place): void {
  const cells: unknown[] = typeof item === 'object' && item ? Object.values(item) : [];
  const columns = isObject(item) ? headerColumns(Object.keys(item)) : { typed: 0, replacement: 1 };
  const [typed, replacement] = columns ? [cells[columns.typed], cells[columns.replacement]] : [];
  if (typeof typed !== 'string') reading.skip('nothingTyped', place);
  else if (typeof replacement !== 'string') reading.skip('notText', place);
  else reading.add({ ...place, typed: typed.trim(), replacement: withoutStraySpaces(replacement) });
}
