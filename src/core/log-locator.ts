import { fingerprint, fingerprintsOf, type LogEntry, type LoggedRun } from './change-log';
import { type Difference, diffSequences, diffText, followIndex, followSpan } from './diff';
import { type Paragraph, PARAGRAPH_BREAK } from './paragraph';
import { joinParagraphs } from './paragraph-breaks';
import type { Span } from './span';

/** How many paragraphs around the expected place are compared with one that has been edited since. */
const MAX_CANDIDATES = 100;
const SLACK = 3;
/** The share of their words that two paragraphs must have in common to count as one, edited. */
const MIN_LIKENESS = 0.4;

export interface EntryPlace extends Span {
  /** Joined with the following paragraphs where the entry's paragraph was split. */
  paragraph: Paragraph;
}

interface Candidate {
  paragraph: Paragraph;
  differences: Difference[];
}

/** Finds a run's entries in a document that may have been edited since. */
export class LogLocator {
  private readonly fingerprints: number[];
  private readonly differences: Difference[];
  private readonly candidates = new Map<number, Candidate[]>();

  constructor(
    private readonly run: LoggedRun,
    private readonly document: readonly Paragraph[],
  ) {
    this.fingerprints = document.map(({ story, text }) => fingerprint(story, text));
    this.differences = diffSequences(run.layout, this.fingerprints);
  }

  /** Every paragraph in which the entry may stand. It does not compare words, as bare text may hold deleted ones. */
  paragraphsFor(entry: LogEntry): Paragraph[] {
    const lines = this.lineCount(entry.paragraph);
    return this.surroundings(entry.paragraph).indexes.flatMap((index) => this.document.slice(index, index + lines));
  }

  /** Where the entry stands, if its text is there untouched and has not become part of a longer word. */
  place(entry: LogEntry): EntryPlace | undefined {
    const logged = this.run.paragraphs[entry.paragraph].text;
    for (const { paragraph, differences } of this.candidatesFor(entry.paragraph)) {
      const span = followSpan(entry, differences);
      if (!span || paragraph.text.slice(span.start, span.end) !== entry.after.text) continue;
      const hasGrown = (was = '', is = ''): boolean => was !== is && /[\p{Script=Latin}\p{N}]/u.test(is);
      if (hasGrown(logged[entry.start - 1], paragraph.text[span.start - 1])) continue;
      if (hasGrown(logged[entry.end], paragraph.text[span.end])) continue;
      return { ...span, paragraph };
    }
    return undefined;
  }

  private lineCount(logged: number): number {
    return this.run.paragraphs[logged].text.split(PARAGRAPH_BREAK).length;
  }

  private candidatesFor(logged: number): Candidate[] {
    let candidates = this.candidates.get(logged);
    if (!candidates) {
      candidates = this.likelyIndexes(logged).map((index) => {
        const paragraph = this.joined(index, logged);
        return { paragraph, differences: diffText(this.run.paragraphs[logged].text, paragraph.text) };
      });
      this.candidates.set(logged, candidates);
    }
    return candidates;
  }

  private joined(index: number, logged: number): Paragraph {
    return joinParagraphs(this.document.slice(index, index + this.lineCount(logged)), 0, Infinity).joined;
  }

  /** Best first. There are two where the writer may have split the paragraph. */
  private likelyIndexes(logged: number): number[] {
    const { indexes, edited } = this.surroundings(logged);
    if (!edited) return indexes;
    const words = wordsOf(this.run.paragraphs[logged].text);
    const rated = indexes
      .map((index) => ({ index, likeness: likenessOf(words, wordsOf(this.joined(index, logged).text)) }))
      .filter(({ likeness }) => likeness >= MIN_LIKENESS);
    if (edited.added === 0 && rated.some(({ index }) => index === edited.expected)) return [edited.expected];
    const distance = (index: number): number => Math.abs(index - edited.expected);
    rated.sort((a, b) => b.likeness - a.likeness || distance(a.index) - distance(b.index));
    return rated.slice(0, edited.added > 0 ? 2 : 1).map(({ index }) => index);
  }

  /** The paragraph itself if it is unchanged, and otherwise the changed paragraphs around the place where it stood. */
  private surroundings(logged: number): { indexes: number[]; edited?: { expected: number; added: number } } {
    const { position, story, text } = this.run.paragraphs[logged];
    const unchanged = followIndex(position, this.differences);
    if (unchanged !== undefined) return { indexes: unchanged < this.document.length ? [unchanged] : [] };

    const [print] = fingerprintsOf({ story, text });
    const isOnly = (prints: number[]): boolean => prints.indexOf(print) === prints.lastIndexOf(print);
    const moved = this.fingerprints.indexOf(print);
    if (moved >= 0 && isOnly(this.fingerprints) && isOnly(this.run.layout)) return { indexes: [moved] };

    const { from, to } = this.differences.find((difference) => position < difference.from.end)!;
    const expected = to.start + position - from.start;
    const added = to.end - to.start - (from.end - from.start);
    const first = Math.max(to.start, expected + Math.max(Math.min(0, added), -MAX_CANDIDATES) - SLACK);
    const last = Math.min(to.end - 1, expected + Math.min(Math.max(0, added), MAX_CANDIDATES) + SLACK);
    const indexes = Array.from({ length: Math.max(0, last - first + 1) }, (_, offset) => first + offset);
    return { indexes: indexes.filter((index) => this.document[index].story === story), edited: { expected, added } };
  }
}

function wordsOf(text: string): Set<string> {
  return new Set(text.toLowerCase().match(/\p{Script=Han}|[\p{L}\p{N}]+/gu));
}

/** 1 where one paragraph's words are all in the other, as when the writer has only gone on typing. */
function likenessOf(a: Set<string>, b: Set<string>): number {
  const shared = [...a].filter((word) => b.has(word)).length;
  return shared / Math.max(1, Math.min(a.size, b.size));
}
