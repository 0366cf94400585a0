import { ruleStage } from '../../src/rules';
import { correct } from '../support/correct';

export const WILD = { matchWildCards: true };
export const WHOLE = { matchWholeWord: true };

export const rule = (s1, to, s1Opt = {}, rest = {}) => ({ s1, s1Opt, to, ...rest });
export const databaseOf = (rules) => ({ id: 'mine', name: 'Mine', rules });
export const stageOfRules = (rules, options = {}) => ruleStage([databaseOf(rules)], { owner: 'user', ...options });

/** The marked-up text after a user's rules. */
export const run = (rules, html, options = {}) => correct([stageOfRules(rules)], html, options);

/** The text with every match in square brackets. */
export const marked = (s1, s1Opt, text) => run([rule(s1, '[^&]', s1Opt)], text);
