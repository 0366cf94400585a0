import { LIMITS } from '../core';
import { PatternError, type Place, problemAt, type RuleProblem } from './problems';
import { parseReplacement } from './replacement';
import { isAction, type Rule, SEARCH_OPTIONS, type SearchOptions } from './rule';
import { isObject, RULE_KEYS } from './rule-keys';
import { isPlain, parsePattern } from './search/parse-pattern';
import { isBySound } from './search/search';
import { soundSearch } from './search/sounds-like';

const REQUIRED = ['s1', 's1Opt', 'to'];
const REQUIRED_WITH_S2 = [...REQUIRED, 's2', 's2Opt'];
const OPTION_NAMES = new Set<string>(SEARCH_OPTIONS);

/** Everything that keeps a rule from running. An empty list means that the value is a good `Rule`. */
export function validateRule(value: unknown, place: Place = {}): RuleProblem[] {
  if (!isObject(value)) return [problemAt(place, 'not-a-rule', 'A rule is an object with the keys s1, s1Opt and to.')];
  const problems = shapeProblems(value, place);
  return problems.length > 0 ? problems : syntaxProblems(value as unknown as Rule, place);
}

function shapeProblems(rule: Record<string, unknown>, place: Place): RuleProblem[] {
  const problems: RuleProblem[] = [];
  for (const field of rule.s2 === undefined && rule.s2Opt === undefined ? REQUIRED : REQUIRED_WITH_S2) {
    if (rule[field] !== undefined) continue;
    const cause = `${field} is missing.${field.endsWith('Opt') ? ' Write {} for no options.' : ''}`;
    problems.push(problemAt({ ...place, field }, 'missing-key', cause));
  }
  for (const field in rule) {
    const value = rule[field];
    const demand = RULE_KEYS.get(field);
    if (value === undefined || !demand) continue;
    if (!demand[0](value))
      problems.push(problemAt({ ...place, field }, 'wrong-type', `${field} must be ${demand[1]}.`));
    else if (field === 's1Opt' || field === 's2Opt') addOptionProblems(problems, value as SearchOptions, place, field);
  }
  return problems;
}

function addOptionProblems(problems: RuleProblem[], options: SearchOptions, place: Place, field: string): void {
  for (const option in options) {
    const value = options[option as keyof SearchOptions];
    if (!OPTION_NAMES.has(option)) {
      const cause = `"${option}" is no option. The options are ${SEARCH_OPTIONS.join(', ')}.`;
      problems.push(problemAt({ ...place, field }, 'unknown-option', cause));
    } else if (value !== undefined && typeof value !== 'boolean') {
      problems.push(problemAt({ ...place, field }, 'wrong-type', `${option} must be true or false.`));
    }
  }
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
