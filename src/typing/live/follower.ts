import { type LiveHost, type LiveParagraph, type LiveReading, PARAGRAPH_BREAK, sameRichText } from '../../core';
import { endsInScript } from './bleeding';
import type { Corrector, Moment } from './corrector';
import { sharedStart, typingLimit } from './text-change';
import { type Made, TypedParagraph } from './typed-paragraph';

/** No change for this many milliseconds is a pause. */
const PAUSE = 450;
/** Hints this soon after a write of ours are its echo. */
const ECHO = 200;
/** Paragraphs that are remembered, in case the writer comes back to one. */
const REMEMBERED = 5;

/** Follows the writer from snapshot to snapshot and from paragraph to paragraph. */
export class Follower {
  current?: TypedParagraph;
  earlier: TypedParagraph[] = [];
  private readAt = 0;
  private changedAt = 0;
  private wroteAt = -Infinity;
  private awaitsPause = false;
  private isDistrustful = false;
  /** Formatting may have changed in a way that snapshots don't show. */
  private doubtsFormatting = false;
  /** The correction at whose very edge the writer is typing. */
  private bleedingFrom?: number;

  constructor(
    private readonly host: LiveHost,
    private readonly corrector: Corrector,
    private readonly onSettled: (state: TypedParagraph, moment: Moment) => void,
  ) {}

  /** Reads once and corrects what is due. Returns whether the writer had done anything. */
  async step(hints: number): Promise<boolean> {
    const reading = await this.host.read();
    const now = Date.now();
    const limit = this.isDistrustful ? -1 : typingLimit(now - this.readAt, hints);
    [this.readAt, this.isDistrustful] = [now, false];
    const hasMoved = reading.current.id !== this.current?.id;
    const state = this.current && !hasMoved ? this.current : await this.move(reading, limit);
    const caret = state.run?.caret;
    const hasChanged = (!hasMoved && state.observe(reading.current.text, limit)) || state.hasNews;
    if (hasChanged) [this.changedAt, this.awaitsPause] = [now, true];
    this.noteFormattingRisks(state, hasChanged ? caret : undefined, hints > 0 && !hasChanged);

    const isQuiet = now - this.changedAt >= PAUSE;
    if (this.bleedingFrom !== undefined && hasChanged) await this.checkFormatting(state);
    if (hasChanged || (isQuiet && this.awaitsPause)) {
      this.awaitsPause = !isQuiet;
      await this.settle(state, { isQuiet, hasLeft: false, ending: isQuiet ? 'pause' : undefined });
    } else if (isQuiet && this.doubtsFormatting) {
      await this.checkFormatting(state);
    }
    return hasChanged || hasMoved;
  }

  /** Takes a first snapshot, in which nothing counts as typed. */
  async restart(): Promise<void> {
    this.distrust();
    await this.step(0);
  }

  /** The next change is not taken for typing. */
  distrust(): void {
    if (this.current) this.current.run = undefined;
    this.isDistrustful = true;
  }

  /** What stands in the paragraph now is old text from here on. */
  forgetTyping(): void {
    const run = this.current?.run;
    if (run) run.from = Math.max(run.from, run.unseen);
  }

  private async settle(state: TypedParagraph, moment: Moment): Promise<void> {
    const newest = state.made.at(-1)?.id;
    await this.corrector.settle(state, moment);
    if (state.made.at(-1)?.id !== newest) this.wroteAt = Date.now();
    this.onSettled(state, moment);
  }

  private async checkFormatting(state: TypedParagraph): Promise<void> {
    await this.corrector.checkFormatting(state);
    const source = this.corrector.mayBleed(state);
    // Keys that came during the write may have been lowered too, so it takes one clean look to be sure.
    [this.bleedingFrom, this.doubtsFormatting] = [source?.id, false];
    this.onSettled(state, { isQuiet: false, hasLeft: false });
  }

  private noteFormattingRisks(state: TypedParagraph, lastCaret: number | undefined, isUnexplained: boolean): void {
    const newest = state.made.at(-1);
    if (!newest) return;
    if (isUnexplained && isFormatOnly(newest) && Date.now() - this.wroteAt > ECHO && isNear(state, newest)) {
      this.doubtsFormatting = true;
    }
    const { run } = state;
    const source =
      run && state.made.find((made) => endsInScript(made) && [made.end, made.end + 1].includes(run.unseen));
    if (!source || !run || (lastCaret === undefined && !state.hasNews)) return;
    if (run.unseen === source.end && source.isSealed) {
      this.corrector.watchAgain(source);
      this.bleedingFrom = source.id;
    } else {
      // The space after it may have been deleted and typed again between two snapshots.
      this.doubtsFormatting = true;
    }
  }

  private async move({ current, left }: LiveReading, limit: number): Promise<TypedParagraph> {
    const old = this.current;
    const state = (this.current = this.open(current));
    [this.bleedingFrom, this.doubtsFormatting] = [undefined, false];
    if (old) this.earlier = [old, ...this.earlier].slice(0, REMEMBERED);
    if (!old || !left || old.text.includes(PARAGRAPH_BREAK)) return state;

    const tail = old.text.slice(old.run?.caret ?? sharedStart(old.text, left.text));
    const typed = current.text.length - tail.length;
    if (current.isNew && current.text.endsWith(tail) && typed <= limit) state.startRun(0, typed);
    old.observe(left.text, limit);
    const ending = left.isFinished && old.run?.caret === old.text.length ? 'enter' : undefined;
    await this.settle(old, { ending, isQuiet: true, hasLeft: true });
    old.run = undefined;
    return state;
  }

  /** A host gives a paragraph a new id on each visit, so only its text can tell that it is one we know. */
  private open({ id, text, isNew }: LiveParagraph & { isNew: boolean }): TypedParagraph {
    const isSame = (known: TypedParagraph): boolean =>
      known.text === text || known.made.some((made) => text === withoutCorrection(known.text, made));
    const known = isNew ? undefined : [this.current, ...this.earlier].find((state) => state && isSame(state));
    const state = known?.revisited(id) ?? new TypedParagraph(id, text);
    state.observe(text, 0);
    return state;
  }
}

function isFormatOnly({ typed, result }: Made): boolean {
  return typed.text === result.text && !sameRichText(typed, result);
}

/** Word's undo reaches a correction only after it has taken back the typing that followed. */
function isNear({ run }: TypedParagraph, { end }: Made): boolean {
  return !run || run.caret - end <= 2;
}

function withoutCorrection(text: string, { start, end, typed }: Made): string {
  return text.slice(0, start) + typed.text + text.slice(end);
}
