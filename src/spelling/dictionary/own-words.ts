import { InputError } from '../../core';
import { normalise } from '../letters';
import { Dictionary, type Entry, problemWith } from './dictionary';

/** Ends the language tag of a dictionary of the user's own words. */
const OWN_TAG = '-x-own';

export function holdsOwnWords(dictionary: Dictionary): boolean {
  return dictionary.language.endsWith(OWN_TAG);
}

/** The words that were added or trained. Their dictionary is built again only when it is next needed. */
export class OwnWords {
  private readonly counts = new Map<string, number>();
  /** By the two words with a line feed between them. */
  private readonly phraseCounts = new Map<string, number>();
  private built?: Dictionary;

  add(entry: Entry): void {
    const problem = problemWith(entry);
    if (problem) throw new InputError(`The word cannot be added: ${problem}.`);
    this.counts.set(entry.term, (this.counts.get(entry.term) ?? 0) + entry.count);
    this.built = undefined;
  }

  addPhrase(first: string, second: string, count = 1): void {
    const phrase = normalise(`${first}\n${second}`);
    this.phraseCounts.set(phrase, (this.phraseCounts.get(phrase) ?? 0) + count);
    this.built = undefined;
  }

  /** Takes back what `dictionary` gave out, as when an index is loaded. */
  addAll({ data: { terms, counts, phrases } }: Dictionary): void {
    for (let id = 0; id < terms.length; id++) {
      this.add({ term: terms.at(id), count: counts[id] });
      for (let place = phrases.starts[id]; place < phrases.starts[id + 1]; place++) {
        this.addPhrase(terms.at(id), terms.at(phrases.followers[place]), phrases.counts[place]);
      }
    }
  }

  /** The language says only how the words sound. */
  dictionary(language: string): Dictionary | undefined {
    if (this.counts.size === 0 || this.built?.language === language + OWN_TAG) return this.built;
    return (this.built = Dictionary.of({
      language: language + OWN_TAG,
      entries: Array.from(this.counts, ([term, count]) => ({ term, count })),
      phrases: Array.from(this.phraseCounts, ([phrase, count]) => [...(phrase.split('\n') as [string, string]), count]),
    }));
  }
}
