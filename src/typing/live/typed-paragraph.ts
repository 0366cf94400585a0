import {
  applyEdits,
  clipped,
  createParagraph,
  type Edit,
  exactReplacement,
  mapOffset,
  overlaps,
  type Paragraph,
  type ReplaceEdit,
  sameRichText,
  shifted,
  sliceRichText,
  type Span,
} from '../../core';
import { afterCorrections, type Correction } from '../correction';
import { SEPARATOR, tokenStart } from '../finished';
import { changesBetween } from './text-change';
import { Vetoes } from './vetoes';

/** A stretch that the writer has typed without moving the caret. */
export interface Run {
  from: number;
  caret: number;
  /** Where the text starts that the engine has still to settle. */
  unseen: number;
  /** Where the words start that have not been reported as finished. */
  unreported: number;
  /** Whether the host has seen the caret at the run's end. A co-author's typing looks the same but for that. */
  isAtCaret?: boolean;
}

/** A correction that we have made, at the span of its result. */
export interface Made extends Correction {
  id: number;
  /** The writer has gone back to its edge, and so has read it: later words no longer change it. */
  isSealed?: boolean;
}

/** More than the engine looks back on, and than the pane lists. */
const REMEMBERED = 100;

/** What is known of one paragraph, kept in step with snapshots of its text. */
export class TypedParagraph {
  /** Formatting, languages and protection are as last inspected. Text typed since has none. */
  paragraph: Paragraph;
  run?: Run;
  made: Made[] = [];
  vetoes = new Vetoes();
  /** Whether the text has changed since the engine saw it. */
  hasNews = false;
  /** A finished word that the writer has altered, perhaps to undo Word's own AutoCorrect. */
  altered?: Span;
  /** Set when a co-author's edit is reported, until the next change is seen. */
  expectsOthers = false;
  /** Corrections that the writer has changed, at the place where what was typed would stand again. */
  private overruled: Made[] = [];

  constructor(
    readonly id: string,
    text: string,
  ) {
    this.paragraph = createParagraph(text, { id });
  }

  get text(): string {
    return this.paragraph.text;
  }

  /** Takes a snapshot, and returns whether it differs. Insertions up to `limit` characters may be typing. */
  observe(text: string, limit: number): boolean {
    const changes = changesBetween(this.text, text, this.run?.caret);
    if (changes.length === 0) return false;
    const caret = this.run?.caret ?? -1;
    const atCaret = changes.find(({ start, end }) => start <= caret && caret <= end);
    const typing = atCaret ?? (changes.length === 1 && !this.expectsOthers ? changes[0] : undefined);
    const isDoubted = this.expectsOthers && !this.run?.isAtCaret;
    for (const change of changes.reverse()) {
      this.noteOverruled(change);
      if (change === typing && change.text.length <= limit && !isDoubted) this.continueRun(change);
      else this.moveRunPast(change);
      this.follow(change);
    }
    this.hasNews = true;
    this.expectsOthers = false;
    return true;
  }

  /** Takes the same text with its detail. Formatting that is back to what was typed has been undone. */
  learn(detail: Paragraph): void {
    this.paragraph = detail;
    for (const made of this.made) {
      if (sameRichText(sliceRichText(detail, made), made.typed)) this.overrule(made);
    }
  }

  startRun(from: number, caret: number): void {
    this.run = { from, caret, unseen: from, unreported: from };
    this.hasNews = true;
  }

  /** Notes corrections, or other edits of ours, that the host has written. */
  apply(corrections: readonly Made[], others: readonly Edit[] = []): void {
    const edits = corrections.length > 0 ? corrections.flatMap((correction) => correction.edits) : others;
    this.made = corrections.length > 0 ? afterCorrections(this.made, corrections) : moved(this.made, edits);
    this.made = this.made.slice(-REMEMBERED);
    this.paragraph = applyEdits(this.paragraph, edits);
    this.followMarks(edits);
    const { run } = this;
    if (!run) return;
    run.from = mapOffset(run.from, edits, 'start');
    run.unseen = mapOffset(run.unseen, edits, 'start');
    run.unreported = mapOffset(run.unreported, edits, 'end');
    run.caret = mapOffset(run.caret, edits, 'end');
  }

  overrule(made: Made): void {
    this.made = this.made.filter((other) => other !== made);
    this.vetoes.add({ start: made.start, typed: made.typed.text, result: made.result.text });
    this.overruled = [...this.overruled, made].slice(-REMEMBERED);
  }

  /** The corrections whose typed text now stands again as a whole word. Each is returned once. */
  takeRestored(): Made[] {
    const isRestored = ({ start, typed }: Made): boolean =>
      this.text.startsWith(typed.text, start) && /[^\p{L}\p{N}]/u.test(this.text[start + typed.text.length] ?? '');
    const restored = this.overruled.filter(isRestored);
    this.overruled = this.overruled.filter((made) => !restored.includes(made));
    return restored;
  }

  /** The same memory for a paragraph that the writer seems to have come back to. */
  revisited(id: string): TypedParagraph {
    const again = new TypedParagraph(id, this.text);
    again.paragraph = { ...this.paragraph, id };
    again.made = this.made.map((made) => ({ ...made, isSealed: true }));
    again.vetoes = this.vetoes.copy();
    return again;
  }

  private noteOverruled(change: ReplaceEdit): void {
    const touched = this.made.filter((made) => overlaps(change, made) || restores(this.text, change, made));
    for (const made of touched) this.overrule(made);
    const { run, text } = this;
    if (touched.length > 0 || !run || change.start < run.from) return;
    const start = tokenStart(text, change.start);
    const word = /^[^\p{L}\s]*(\p{L}[\p{L}'’]*)[^\p{L}\s]*\s/u.exec(text.slice(start, run.caret));
    if (!word) return;
    const span = { start: start + word[0].indexOf(word[1]), end: start + word[0].length };
    if (change.start > span.start + word[1].length) return;
    this.vetoes.add({ start: span.start, result: word[1] });
    if (change.end < span.end) this.altered = span;
  }

  private continueRun({ start, end, text }: ReplaceEdit): void {
    const { run } = this;
    if (!run || run.caret < start || run.caret > end) return this.startRun(start, start + text.length);
    run.from = Math.min(run.from, start);
    run.unseen = Math.min(run.unseen, start);
    run.unreported = Math.min(run.unreported, start);
    run.caret = start + text.length;
    if (run.isAtCaret === false) run.isAtCaret = undefined;
  }

  /** Pasted text and other people's never become part of the run. */
  private moveRunPast(change: ReplaceEdit): void {
    const { run } = this;
    if (!run || change.start >= run.caret) return;
    if (change.end >= run.caret) this.run = undefined;
    const past = (offset: number): number => mapOffset(Math.max(offset, change.end), [change], 'end');
    run.from = past(run.from);
    run.unseen = past(run.unseen);
    run.unreported = past(run.unreported);
    run.caret = past(run.caret);
  }

  private follow(change: ReplaceEdit): void {
    const staysApart = (made: Made): boolean =>
      change.start > made.end || change.end < made.start || (change.expected === '' && SEPARATOR.test(change.text[0]));
    this.made = moved(
      this.made.map((made) => (staysApart(made) ? made : { ...made, isSealed: true })),
      [change],
    );
    const edit = exactReplacement(this.paragraph, change, { text: change.text, formats: [] });
    const languages = clipped(this.paragraph.languages, { start: 0, end: change.start });
    this.paragraph = { ...applyEdits(this.paragraph, [edit]), languages };
    this.followMarks([change]);
  }

  private followMarks(edits: readonly Edit[]): void {
    this.vetoes.follow(edits);
    this.overruled = this.overruled.map((made) => shifted(made, mapOffset(made.start, edits, 'start') - made.start));
    const { altered } = this;
    this.altered &&= altered && {
      start: mapOffset(altered.start, edits, 'start'),
      end: mapOffset(altered.end, edits, 'end'),
    };
  }
}

function moved(made: readonly Made[], edits: readonly Edit[]): Made[] {
  return made.map((one) => shifted(one, mapOffset(one.start, edits, 'end') - one.start));
}

/** Undoing `untill` → `until` only adds a letter at the correction's edge. */
function restores(text: string, change: ReplaceEdit, made: Made): boolean {
  if (change.start < made.start || change.end > made.end) return false;
  return text.slice(made.start, change.start) + change.text + text.slice(change.end, made.end) === made.typed.text;
}
