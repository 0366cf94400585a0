/** Turns plain entries into rules, and back. */
import { literalPattern, literalReplacement, plainPattern, plainReplacement } from '../rules';
import type { Rule, SearchOptions } from '../rules/rule';
import { type ActsOn, defaultCase, type Entry, type WordPart, wordPart } from './entry';

export const PART_OPTIONS: Record<WordPart, SearchOptions> = {
  word: { matchWholeWord: true },
  start: { matchPrefix: true },
  end: { matchSuffix: true },
  anywhere: {},
};

export function ruleOf(entry: Entry): Rule {
  const { typed, replacement, part = 'word', letterCase = defaultCase(typed), actsOn = 'typing' } = entry;
  const rule: Rule = {
    s1: literalPattern(typed),
    s1Opt: { ...PART_OPTIONS[part] },
    to: literalReplacement(replacement),
  };
  if (letterCase === 'exact') rule.s1Opt.matchCase = true;
  if (letterCase === 'carry') rule.carryCase = true;
  if (actsOn !== 'both') rule.only = actsOn;
  if (entry.formats?.length) rule.formats = entry.formats;
  if (entry.certainty === 'suggested') rule.certainty = 'suggested';
  if (entry.exceptions?.length) rule.exceptions = entry.exceptions;
  if (entry.note) rule.note = entry.note;
  return rule;
}

/** Undefined for a rule that does more than replace one text with another. */
export function entryOf(rule: Rule): Entry | undefined {
  const { matchCase, matchWholeWord, matchPrefix, matchSuffix, ...others } = rule.s1Opt;
  if (rule.s2 !== undefined || rule.near || rule.notNear || rule.within || Object.values(others).some(Boolean))
    return undefined;
  const [typed, replacement] = [plainPattern(rule.s1), plainReplacement(rule.to)];
  if (typed === undefined || replacement === undefined) return undefined;
  const { formats, certainty, note, exceptions } = rule;
  const part = wordPart(Boolean(matchWholeWord || matchPrefix), Boolean(matchWholeWord || matchSuffix));
  const letterCase = matchCase ? 'exact' : rule.carryCase ? 'carry' : 'any';
  return { typed, replacement, part, letterCase, actsOn: rule.only ?? 'both', formats, certainty, note, exceptions };
}

export function withActsOn(rule: Rule, actsOn: ActsOn): Rule {
  const changed = { ...rule };
  if (actsOn === 'both') delete changed.only;
  else changed.only = actsOn;
  return changed;
}
