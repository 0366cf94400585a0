import { InputError } from '../../core';
import { type Affix, AffixFile } from './affix-file';
import { Dictionary, type Entry, MAX_WORDS, problemWith } from './dictionary';
import { type DictionaryOptions, meaningfulLines } from './word-list';

/** One word form, and the affixes that made it. */
interface Form {
  term: string;
  affixes: Affix[];
}

/** The language is the option's, or else the .aff file's LANG. */
export function dictionaryFromHunspell(dic: string, aff: string, options: DictionaryOptions = {}): Dictionary {
  const rules = new AffixFile(aff);
  const language = options.language ?? rules.settings.get('LANG')?.replace('_', '-') ?? 'en';
  return Dictionary.of({ language, entries: expandHunspell(dic, rules) });
}

/** Every form that a prefix and up to two suffixes make of the stems. Compounding rules are not followed. */
export function expandHunspell(dic: string, rules: AffixFile): Entry[] {
  const entries = new Map<string, Entry>();
  const forbidden: string[] = [];
  let formCount = 0;
  for (const [index, { number, text }] of meaningfulLines(dic).entries()) {
    if ((index === 0 && /^\d+(\s|$)/.test(text)) || text.startsWith('/')) continue;
    const [written, writtenFlags = ''] = text.split(/\t| \w\w:/, 1)[0].split(/(?<!\\)\//);
    const stem = written.replaceAll('\\/', '/').trim();
    const flags = rules.parseFlags(writtenFlags.split(' ', 1)[0]);
    const usage = rules.marks(flags, 'NOSUGGEST') ? 'nowhere' : 'everywhere';
    for (const form of formsOf(stem, flags, rules)) {
      if (++formCount > 2 * MAX_WORDS) throw new InputError(`A dictionary may hold at most ${MAX_WORDS} word forms.`);
      if (!standsAlone(form, flags, rules)) continue;
      const entry: Entry = { term: form.term, count: 1, usage };
      const problem = problemWith(entry);
      if (problem && form.affixes.length === 0) throw new InputError(`Line ${number} of the .dic file: ${problem}.`);
      if (rules.marks(flags, 'FORBIDDENWORD')) forbidden.push(form.term);
      else if (!problem && entries.get(form.term)?.usage !== 'everywhere') entries.set(form.term, entry);
    }
  }
  for (const term of forbidden) entries.delete(term);
  if (entries.size === 0) throw new InputError('The .dic file holds no words.');
  return [...entries.values()];
}

function* formsOf(stem: string, flags: string[], rules: AffixFile): Generator<Form> {
  function* affixed(form: Form, allowed: string[], isPrefix: boolean): Generator<Form> {
    for (const flag of allowed) {
      for (const affix of rules.affixes.get(flag) ?? []) {
        const term = affix.isPrefix === isPrefix && attach(affix, form.term);
        if (term) yield { term, affixes: [...form.affixes, affix] };
      }
    }
  }
  function* withPrefixes(form: Form): Generator<Form> {
    yield form;
    for (const prefixed of affixed(form, [...flags, ...form.affixes.flatMap((affix) => affix.flags)], true)) {
      if (form.affixes.length === 0) yield* [prefixed, ...affixed(prefixed, prefixed.affixes[0].flags, false)];
      else if (prefixed.affixes.every((affix) => affix.combines)) yield prefixed;
    }
  }
  const bare = { term: stem, affixes: [] };
  yield* withPrefixes(bare);
  for (const once of affixed(bare, flags, false)) {
    yield* withPrefixes(once);
    for (const twice of affixed(once, once.affixes[0].flags, false)) yield* withPrefixes(twice);
  }
}

function attach({ isPrefix, strip, add, condition }: Affix, word: string): string | undefined {
  if (!condition.test(word)) return undefined;
  if (isPrefix) return word.startsWith(strip) ? add + word.slice(strip.length) : undefined;
  return word.endsWith(strip) ? word.slice(0, word.length - strip.length) + add : undefined;
}

function standsAlone({ affixes }: Form, stemFlags: string[], rules: AffixFile): boolean {
  const parts = [stemFlags, ...affixes.map((affix) => affix.flags)];
  const marked = (setting: string): number => parts.filter((flags) => rules.marks(flags, setting)).length;
  const needsAffix =
    affixes.length === 0 ? marked('NEEDAFFIX') > 0 : affixes.every(({ flags }) => rules.marks(flags, 'NEEDAFFIX'));
  return !needsAffix && marked('ONLYINCOMPOUND') === 0 && marked('CIRCUMFIX') !== 1;
}
