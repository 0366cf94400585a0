import { type Certainty, type FormatSpan, InputError, LIMITS } from '../core';
import { type ListReport, type Place, type ReportCause, reportOf } from './report';

/** Where in a word an entry acts. */
export type WordPart = 'word' | 'start' | 'end' | 'anywhere';
/** `carry`: any case matches and the replacement follows it. `any`: the replacement stays as it is written. */
export type LetterCase = 'carry' | 'exact' | 'any';
export type ActsOn = 'typing' | 'document' | 'both';

/** One plain replacement: what all the tools' lists have in common. Its texts hold no codes or escapes. */
export interface Entry extends Place {
  typed: string;
  replacement: string;
  formats?: FormatSpan[];
  /** A whole word, if absent. */
  part?: WordPart;
  /** As `defaultCase` says, if absent. */
  letterCase?: LetterCase;
  /** While typing, if absent. */
  actsOn?: ActsOn;
  certainty?: Certainty;
  note?: string;
  exceptions?: string[];
}

/** Exceptions to the automatic capitals of typing, which LibreOffice keeps beside its list. */
export interface CapitalExceptions {
  noCapitalAfter: string[];
  initialCapitals: string[];
}

/** As in Word and LibreOffice, an entry with a capital in it means that capital: `US` must not catch "us". */
export function defaultCase(typed: string): LetterCase {
  return typed === typed.toLowerCase() ? 'carry' : 'exact';
}

export function wordPart(isAtStart: boolean, isAtEnd: boolean): WordPart {
  if (isAtStart) return isAtEnd ? 'word' : 'start';
  return isAtEnd ? 'end' : 'anywhere';
}

/** What a reader finds in a file. */
export class Reading {
  readonly entries: Entry[] = [];
  readonly skipped: ListReport[] = [];
  readonly notes: ListReport[] = [];
  readonly exceptions: CapitalExceptions = { noCapitalAfter: [], initialCapitals: [] };

  constructor(readonly countedBy: 'line' | 'row' | 'entry' = 'line') {}

  add(entry: Entry): void {
    // A no-break space comes with text copied from a web page, and nobody types one into a trigger.
    this.entries.push({ ...entry, typed: entry.typed.replaceAll('\u00A0', ' ') });
    this.checkSize();
  }

  /** A rule has one replacement, so of several the first is suggested, and the rest are kept in its note. */
  addChoices(entry: Omit<Entry, 'replacement'>, [replacement = '', ...others]: string[]): void {
    if (others.length === 0) return this.add({ ...entry, replacement });
    this.add({ ...entry, replacement, certainty: 'suggested', note: `Or: ${others.join(', ')}` });
    this.note('choices', entry, others.join(', '));
  }

  skip(cause: ReportCause, place: Place, detail?: string | number): void {
    this.skipped.push(reportOf(cause, place, detail, this.countedBy));
    this.checkSize();
  }

  note(cause: ReportCause, place?: Place, detail?: string | number): void {
    this.notes.push(reportOf(cause, place, detail));
    this.checkSize();
  }

  private checkSize(): void {
    if (Math.max(this.entries.length + this.skipped.length, this.notes.length) <= LIMITS.rules) return;
    throw new InputError(`The list has more than ${LIMITS.rules.toLocaleString('en')} entries, which is the limit.`);
  }
}
