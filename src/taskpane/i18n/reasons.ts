import { ruleKey, type RuleSource, type RuleSummary } from '../../core';
import type { Database } from '../../rules/rule';
import { defineMessages, type Language, LOCALES } from './messages';

const messages = defineMessages({
  en: { unknownWord: 'This word is not in the dictionary.', ruleOf: (database: string) => `A rule of “${database}”.` },
  zh: { unknownWord: '词典中没有这个单词。', ruleOf: (database) => `“${database}”中的规则。` },
});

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
  const m = messages[language];
  const byNote = new Map<string, string>();
  const byRule = new Map([['spelling/unknown-word', m.unknownWord]]);
  const byDatabase = new Map(databases.map(({ id, name }) => [id, m.ruleOf(name)]));
  for (const { note, translations } of [...databases.flatMap(({ rules }) => rules), ...summaries]) {
    const translation = translationOf(translations, language);
    if (note) byNote.set(note, translation ?? byNote.get(note) ?? note);
  }
  for (const { database, id, translations } of summaries) {
    const translation = translationOf(translations, language);
    if (translation) byRule.set(ruleKey({ database, rule: id }), translation);
  }

  return (source) => {
    // A finding that several rules made together has a sentence from each.
    const sentences = source.reason.split(/(?<=\.) /).map((sentence) => byNote.get(sentence));
    const joined = sentences.includes(undefined) ? undefined : sentences.join('');
    return (
      byNote.get(source.reason) ??
      joined ??
      byRule.get(ruleKey(source)) ??
      byDatabase.get(source.database) ??
      source.reason
    );
  };
}
