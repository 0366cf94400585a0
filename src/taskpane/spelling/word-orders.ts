import { literalPattern, literalReplacement } from '../../rules/codes';
import type { Rule } from '../../rules/rule';
import type { Pane } from '../pane';
import { PERSONAL_DATABASE_ID, USER_DATABASES, withMember, withPersonalRule } from '../records';
import type { StandingOrder } from '../standing-order';
import { offerTypingFor } from '../typing/switch';
import { messages } from './messages';
import { OWN_WORDS } from './records';

export function addToDictionary(pane: Pane, word: string): StandingOrder {
  const m = messages[pane.language];
  return {
    label: m.addToDictionary,
    confirmation: m.addedWord(word),
    store: async (isGiven) => (await pane.store.open(OWN_WORDS)).update((old) => withMember(old, word, isGiven)),
  };
}

/** The rule carries case, so capitals that the fix only took from the typo are left out of it. */
export function typingRuleFor(typo: string, fix: string): Rule {
  const s1 = typo.toLowerCase();
  const hasOwnCapitals = typo === s1 || (/.\p{Lu}/u.test(fix) && typo !== typo.toUpperCase());
  const to = hasOwnCapitals ? fix : fix.toLowerCase();
  return {
    s1: literalPattern(s1),
    s1Opt: { matchWholeWord: true },
    to: literalReplacement(to),
    carryCase: true,
    only: 'typing',
  };
}

export function alwaysCorrect(pane: Pane, typo: string, fix: string): StandingOrder {
  const m = messages[pane.language];
  const rule = typingRuleFor(typo, fix);
  return {
    label: `${m.alwaysCorrect} (${fix})`,
    confirmation: m.willCorrect(typo, fix),
    async store(isGiven) {
      if (isGiven) await offerTypingFor(pane, [rule]);
      return (await pane.store.open(USER_DATABASES)).update((databases) => {
        if (isGiven) return withPersonalRule(databases, rule, m.personalDatabase);
        return databases.map((database) =>
          database.id === PERSONAL_DATABASE_ID
            ? { ...database, rules: database.rules.filter(({ s1, to }) => s1 !== rule.s1 || to !== rule.to) }
            : database,
        );
      });
    },
  };
}
