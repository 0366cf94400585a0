import { LIMITS } from '../core';
import { PatternError, type Place, problemAt, type RuleProblem } from './problems';
import { parseReplacement } from './replacement';
import { isAction, type Rule, SEARCH_OPTIONS, type SearchOptions } from './rule';
import { isObject, isRuleKey, RULE_KEYS } from './rule-keys';
import { isPlain, parsePattern } from './search/parse-pattern';
import { isBySound } from './search/search';
import { soundSearch } from './search/sounds-like';

const REQUIRED = ['s1', 's1Opt', 'to'];
const OPTION_NAMES = new Set<string>(SEARCH_OPTIONS);

/** Everything that keeps a rule from running. An empty list means that the value is a good `Rule`. */
export function validateRule(value: unknown, place: Place = {}): RuleProblem[] {
  if (!isObject(value)) return [problemAt(place, 'not-a-rule', 'A rule is an object with the keys s1, s1Opt and to.')];
  const problems = shapeProblems(value, place);
  return problems.length > 0 ? problems : syntaxProblems(value as unknown as Rule, place);
}

function shapeProblems(rule: Record<string, unknown>, place: Place): RuleProblem[] {
  const problems: RuleProblem[] = [];
  const report = (field: string, code: RuleProblem['code'], cause: string): void =>
    void problems.push(problemAt({ ...place, field }, code, cause));
  const hasInner = rule.s2 !== undefined || rule.s2Opt !== undefined;
  for (const key of hasInner ? [...REQUIRED, 's2', 's2Opt'] : REQUIRED) {
    if (rule[key] !== undefined) continue;
    report(key, 'missing-key', `${key} is missing.${key.endsWith('Opt') ? ' Write {} for no options.' : ''}`);
  }
  for (const key in rule) {
    const value = rule[key];
    if (value === undefined || !isRuleKey(key)) continue;
    if (!RULE_KEYS[key][0](value)) report(key, 'wrong-type', `${key} must be ${RULE_KEYS[key][1]}.`);
    if ((key !== 's1Opt' && key !== 's2Opt') || !isObject(value)) continue;
    for (const option in value) {
      if (!OPTION_NAMES.has(option)) {
        report(key, 'unknown-option', `"${option}" is no option. The options are ${SEARCH_OPTIONS.join(', ')}.`);
      } else if (value[option] !== undefined && typeof value[option] !== 'boolean') {
        report(key, 'wrong-type', `${option} must be true or false.`);
      }
    }
  }
  return problems;
}

function syntaxProblems(rule: Rule, place: Place): RuleProblem[] {
  let field = 's1';
  try {
    let groupCount = checkPattern(rule.s1, rule.s1Opt);
    field = 's2';
    if (rule.s2 !== undefined) groupCount = checkPattern(rule.s2, rule.s2Opt ?? {});
    field = 'to';
    checkLength(rule.to, LIMITS.replacementLength);
    if (rule.formats || /[\^\\]/.test(rule.to)) {
      const pieces = parseReplacement(rule.to, groupCount);
      field = 'formats';
      checkFormats(rule, pieces.length === 1 && !isAction(rule.to) ? String(pieces[0]).length : 0);
    }
    return [];
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    return [problemAt({ ...place, field, offset: error.offset }, error.code, error.message)];
  }
}

function checkLength(text: string, limit: number): void {
  if (text.length > limit)
    throw new PatternError('too-long', `It has ${text.length} characters, and the limit is ${limit}.`);
}

/** Returns how many groups the pattern has, if it has wildcards. */
function checkPattern(source: string, options: SearchOptions): number | undefined {
  if (source === '') throw new PatternError('empty-pattern', 'There is nothing to search for.');
  checkLength(source, LIMITS.patternLength);
  if (options.matchWildCards) return parsePattern(source, options).groupCount;
  if (isBySound(options)) soundSearch(source);
  else if (!isPlain(source, options)) parsePattern(source, options);
  return undefined;
}

function checkFormats({ formats = [] }: Rule, length: number): void {
  let position = 0;
  for (const { start, end } of formats) {
    if (start < position || end <= start || end > length) {
      const cause = 'Formats must follow one another inside a replacement of fixed text: no action, ^& or group.';
      throw new PatternError('bad-formats', cause);
    }
    position = end;
  }
}
