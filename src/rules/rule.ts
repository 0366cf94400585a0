import type { Certainty, FormatSpan, RuleExamples } from '../core';

/** The options of Word's Find dialog, under the names that database files use. */
export interface SearchOptions {
  matchCase?: boolean;
  matchWholeWord?: boolean;
  matchPrefix?: boolean;
  matchSuffix?: boolean;
  ignorePunct?: boolean;
  ignoreSpace?: boolean;
  matchSoundsLike?: boolean;
  matchWildCards?: boolean;
}

export const SEARCH_OPTIONS = [
  'matchCase',
  'matchWholeWord',
  'matchPrefix',
  'matchSuffix',
  'ignorePunct',
  'ignoreSpace',
  'matchSoundsLike',
  'matchWildCards',
] as const satisfies (keyof SearchOptions)[];

export const ACTIONS = [
  '$subscript',
  '$superscript',
  '$bold',
  '$italic',
  '$uppercase',
  '$lowercase',
  '$formula',
] as const;

export type Action = (typeof ACTIONS)[number];

/** The newest version of the file format, as `manifest.formatVersion` gives it. */
export const FORMAT_VERSION = 1;

/** Plain data, exactly as it stands in a database file. */
export interface Rule {
  s1: string;
  s1Opt: SearchOptions;
  s2?: string;
  s2Opt?: SearchOptions;
  /** Replacement text, with Word's `^` codes, or an action such as `$subscript`. */
  to: string;
  /** Formatting for the replacement text, counted after its codes are read. */
  formats?: FormatSpan[];
  id?: string;
  note?: string;
  /** The note in other languages, by BCP 47 tag. */
  translations?: Record<string, string>;
  examples?: RuleExamples;
  /** Words or phrases in which the rule never acts. */
  exceptions?: string[];
  /** With either of these, the rule acts only inside one of the phrases, or where one of the words stands nearby. */
  within?: string[];
  near?: string[];
  /** Makes the rule suggest where neither `within` nor `near` holds. */
  otherwise?: 'suggested';
  /** The rule never acts where one of these words stands nearby. */
  notNear?: string[];
  carryCase?: boolean;
  /** Certain if absent. */
  certainty?: Certainty;
  /** Both if absent. */
  only?: 'typing' | 'document';
}

export interface Database {
  id: string;
  name: string;
  description?: string;
  rules: Rule[];
}

export function isAction(to: string): to is Action {
  return (ACTIONS as readonly string[]).includes(to);
}

/** The name under which a rule is reported and switched off: its `id`, or else its number, counted from 1. */
export function ruleId(rule: Rule, index: number): string {
  return rule.id ?? String(index + 1);
}

export function shareAMode(a: Rule, b: Rule): boolean {
  return !a.only || !b.only || a.only === b.only;
}
