import type { Certainty } from '../../core';
import { arrayOf, isBoolean, isString, mapOf, objectOf, oneOf, type RecordType } from '../storage';

export type RuleSetting = Certainty | 'off';

export interface Settings {
  /** The ids of the databases that are switched off, whether built in or not. A new database starts on. */
  disabledDatabases: string[];
  /** By `ruleKey`. A rule without an entry acts as its database says. */
  ruleSettings: Record<string, RuleSetting>;
  neverCorrect: string[];
  typoMode: 'safe' | 'expanded';
  highlight: boolean;
  trackChanges: boolean;
}

export const SETTINGS: RecordType<Settings> = {
  key: 'settings',
  version: 1,
  initial: {
    disabledDatabases: [],
    ruleSettings: {},
    neverCorrect: [],
    typoMode: 'safe',
    highlight: false,
    trackChanges: false,
  },
  isValid: objectOf<Settings>({
    disabledDatabases: arrayOf(isString),
    ruleSettings: mapOf(oneOf('certain', 'suggested', 'off')),
    neverCorrect: arrayOf(isString),
    typoMode: oneOf('safe', 'expanded'),
    highlight: isBoolean,
    trackChanges: isBoolean,
  }),
};

/** The list with the item at its end, or without it. */
export function withMember(list: readonly string[], item: string, isMember: boolean): string[] {
  const others = list.filter((other) => other !== item);
  return isMember ? [...others, item] : others;
}

export function withDatabaseEnabled(settings: Settings, id: string, isEnabled: boolean): Settings {
  return { ...settings, disabledDatabases: withMember(settings.disabledDatabases, id, !isEnabled) };
}

/** Undefined returns the rule to what its database says. */
export function withRuleSetting(settings: Settings, key: string, setting: RuleSetting | undefined): Settings {
  const others = Object.entries(settings.ruleSettings).filter(([other]) => other !== key);
  return { ...settings, ruleSettings: Object.fromEntries(setting ? [...others, [key, setting]] : others) };
}

export function withNeverCorrect(settings: Settings, text: string, isListed: boolean): Settings {
  return { ...settings, neverCorrect: withMember(settings.neverCorrect, text, isListed) };
}

/** A matter of taste among the built-in rules, which Settings lets the user make certain or turn off. */
export function isHouseStyle(ruleId: string): boolean {
  return ruleId.startsWith('style-');
}
