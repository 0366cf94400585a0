import { ruleKey, type RuleSource, type RuleSummary } from '../../core';
import type { Database } from '../../rules/rule';
import { type Language, LOCALES } from './messages';

type Translations = RuleSummary['translations'];

export function translationOf(translations: Translations, language: Language): string | undefined {
  return translations?.[LOCALES[language]] ?? translations?.[language];
}

/** Returns the function that gives a finding's reason in the language, or in English where nobody has translated it. */
export function reasonTranslator(
  summaries: readonly RuleSummary[],
  databases: readonly Database[],
  language: Language,
): (source: RuleSource) => string {
  const byNote = new Map<string, string>();
  const byRule = new Map<string, string>();
  for (const { note, translations } of [...databases.flatMap(({ rules }) => rules), ...summaries]) {
    const translation = translationOf(translations, language);
    if (note && translation) byNote.set(note, translation);
  }
  for (const { database, id, translations } of summaries) {
    const translation = translationOf(translations, language);
    if (translation) byRule.set(ruleKey({ database, rule: id }), translation);
  }

  return (source) => {
    // A finding that several rules made together has a sentence from each.
    const sentences = source.reason.split(/(?<=\.) /).map((sentence) => byNote.get(sentence));
    const joined = sentences.includes(undefined) ? undefined : sentences.join('');
    return byNote.get(source.reason) ?? joined ?? byRule.get(ruleKey(source)) ?? source.reason;
  };
}
