/** What the improvement plan sends of a database. */
import { type Database, FORMAT_VERSION, type Rule, SEARCH_OPTIONS, type SearchOptions } from '../../../rules/rule';

/** Longer text is a passage, such as one taken from a selection, and not a term. */
export const LONGEST_TERM = 40;

export interface Contribution {
  /** The request's whole body. */
  text: string;
  rules: number;
  /** How many rules are left out for holding a passage. */
  passages: number;
}

function holdsPassage({ s1, s1Opt, to, exceptions = [], within = [], near = [], notNear = [] }: Rule): boolean {
  const texts = [s1Opt.matchWildCards ? '' : s1, to, ...exceptions, ...within, ...near, ...notNear];
  return texts.some((text) => text.length > LONGEST_TERM) || /[\n\r\v]|\^(?:[pl]|1[13])/.test(to.replaceAll('^^', ''));
}

function knownOptions(options: SearchOptions): SearchOptions {
  return Object.fromEntries(SEARCH_OPTIONS.filter((name) => options[name]).map((name) => [name, true]));
}

/** It names what goes, so that notes and examples, which may quote a document, and any key added later stay here. */
function whatActs(rule: Rule): Rule {
  const { s1, s2, to, formats, exceptions, within, near, otherwise, notNear, carryCase, certainty, only } = rule;
  const search = { s1, s1Opt: knownOptions(rule.s1Opt), s2, s2Opt: rule.s2Opt && knownOptions(rule.s2Opt) };
  return { ...search, to, formats, exceptions, within, near, otherwise, notNear, carryCase, certainty, only };
}

/** JSON in which every character can be seen. */
function legibleJson(value: unknown): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (unseen) =>
    unseen.split('').map(escaped).join(''),
  );
}

export function contributionOf({ name, rules }: Database): Contribution {
  const lines = rules.filter((rule) => !holdsPassage(rule)).map((rule) => legibleJson(whatActs(rule)));
  const manifest = legibleJson({ formatVersion: FORMAT_VERSION, name });
  const text = `{"manifest":${manifest},\n"userProvided":[\n${lines.join(',\n')}\n]}\n`;
  return { text, rules: lines.length, passages: rules.length - lines.length };
}
