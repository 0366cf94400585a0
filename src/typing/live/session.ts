import {
  type LiveHint,
  type LiveHost,
  replaceEdit,
  resultOf,
  type RichText,
  type RuleSource,
  shrinkEdits,
  sliceRichText,
} from '../../core';
import type { Correction, TypingException } from '../correction';
import { type Correct, Corrector } from './corrector';
import { findWord, type FinishedWord, takeFinishedWords } from './finished-words';
import { Follower } from './follower';
import { Pacer } from './pacer';
import { rewrite, undoCorrection } from './rewrite';
import type { Made, TypedParagraph } from './typed-paragraph';

export interface CorrectionSummary extends RuleSource {
  typed: RichText;
  result: RichText;
  /** What "never" adds to the exception lists. */
  exception: TypingException;
}

export interface RecentCorrection extends CorrectionSummary {
  id: number;
  /** Undone from the pane or, as far as can be seen, by the writer. */
  isUndone: boolean;
}

export interface LiveState {
  isRunning: boolean;
  /** Newest first. */
  recent: readonly RecentCorrection[];
  /** A correction that the writer has overruled, and might want to make an exception. */
  offer?: CorrectionSummary;
}

export interface LiveListener {
  /** Gets a new object for each change. */
  onState?(state: LiveState): void;
  onWord?(word: FinishedWord): void;
  /** The session carries on. A failure that lasts is reported once. */
  onError?(error: unknown): void;
}

const RECENT = 20;

/** Correct as I type: watches a host, corrects what is typed there, and gives way to the writer. */
export class LiveSession {
  state: LiveState = { isRunning: false, recent: [] };
  private readonly corrector: Corrector;
  private readonly follower: Follower;
  private readonly pacer = new Pacer((hints) => this.inTurn(() => this.step(hints)));
  private readonly places = new Map<number, { state: TypedParagraph; made: Made }>();
  private queue: Promise<unknown> = Promise.resolve();
  private unwatch?: () => Promise<void>;
  private isFailing = false;
  /** The engine proposes a vetoed correction again for the next few words, and one offer is enough. */
  private readonly offered = new Set<string>();

  constructor(
    private readonly host: LiveHost,
    correct: Correct,
    private readonly listener: LiveListener = {},
  ) {
    this.corrector = new Corrector(host, correct, {
      onMade: (state, made, replaced) => this.list(state, made, replaced),
      onVetoed: (correction) => this.offer(correction),
    });
    this.follower = new Follower(host, this.corrector, (state, { ending }) => {
      this.noteRestored(state);
      for (const word of takeFinishedWords(state, ending)) listener.onWord?.(word);
    });
  }

  /** What stands in the document by now is old text. */
  start(): Promise<void> {
    return this.inTurn(async () => {
      if (this.state.isRunning) return;
      this.unwatch = await this.host.watch((hint) => this.onHint(hint));
      this.update({ isRunning: true });
      await this.follower.restart().catch((error: unknown) => this.fail(error));
      this.pacer.start();
    });
  }

  /** Recent corrections can still be undone. */
  stop(): Promise<void> {
    return this.inTurn(async () => {
      this.pacer.stop();
      if (!this.state.isRunning) return;
      this.update({ isRunning: false });
      await this.unwatch?.();
    });
  }

  /** Call it when rules or settings change, so that they act from the next word on and not on the last few. */
  rulesChanged(): void {
    void this.inTurn(() => Promise.resolve(this.follower.forgetTyping()));
  }

  /** Undoes one correction, by default the newest. False if its text has changed since, or there is none. */
  undo(id?: number): Promise<boolean> {
    return this.inTurn(async () => {
      const entry = this.state.recent.find((recent) => !recent.isUndone && (id ?? recent.id) === recent.id);
      const place = entry && this.places.get(entry.id);
      if (!place || !(await undoCorrection(this.host, place.state, place.made))) return false;
      place.state.takeRestored();
      this.markUndone(place.made);
      return true;
    });
  }

  /** Puts a spelling in place of a finished word, as a correction that can be undone. False if the word is gone. */
  replaceWord(word: FinishedWord, replacement: string): Promise<boolean> {
    return this.inTurn(async () => {
      const state = [this.follower.current, ...this.follower.earlier].find((known) => known?.id === word.paragraphId);
      if (!state) return false;
      const done = await rewrite(
        this.host,
        state,
        () => findWord(state, word),
        (paragraph, { start, end }) => shrinkEdits(paragraph, [replaceEdit(paragraph.text, start, end, replacement)]),
      );
      if (!done) return false;
      const { place, edits, after } = done;
      const made: Made = {
        ...place,
        id: this.corrector.nextId(),
        edits,
        typed: sliceRichText(state.paragraph, place),
        result: resultOf(state.paragraph, { ...place, edits }),
        database: 'spelling',
        rule: 'unknown-word',
        reason: 'A spelling that you chose.',
        exception: { list: 'neverCorrect', word: word.text },
        isSealed: true,
      };
      this.corrector.record(state, [made], after);
      return true;
    });
  }

  dismissOffer(): void {
    this.update({ offer: undefined });
  }

  private onHint({ changedByOthers }: LiveHint): void {
    const { current } = this.follower;
    if (current && changedByOthers === current.id) current.expectsOthers = true;
    this.pacer.hint();
  }

  private async step(hints: number): Promise<boolean> {
    if (!this.state.isRunning) return false;
    try {
      const hasChanged = await this.follower.step(hints);
      this.isFailing = false;
      const known = [...this.follower.earlier, ...[...this.places.values()].map(({ state }) => state)];
      this.host.retain(known.map(({ id }) => id));
      return hasChanged;
    } catch (error) {
      this.fail(error);
      return false;
    }
  }

  /** A failed write may be half done, so nothing that was typed before it is trusted any more. */
  private fail(error: unknown): void {
    this.follower.distrust();
    if (!this.isFailing) this.listener.onError?.(error);
    this.isFailing = true;
  }

  private list(state: TypedParagraph, made: Made[], replaced: Made[]): void {
    for (const one of made) this.places.set(one.id, { state, made: one });
    const added = made.map((one) => ({ ...summaryOf(one), id: one.id, isUndone: false })).reverse();
    const kept = this.state.recent.filter(({ id }) => !replaced.some((old) => old.id === id));
    const recent = [...added, ...kept].slice(0, RECENT);
    for (const id of this.places.keys()) if (!recent.some((entry) => entry.id === id)) this.places.delete(id);
    for (const { exception } of made) this.offered.delete(exception.word);
    this.update({ recent });
  }

  private noteRestored(state: TypedParagraph): void {
    for (const made of state.takeRestored()) this.markUndone(made);
  }

  private markUndone(made: Made): void {
    this.update({
      recent: this.state.recent.map((entry) => (entry.id === made.id ? { ...entry, isUndone: true } : entry)),
    });
    this.offer(made);
  }

  private offer(correction: Correction): void {
    if (this.offered.has(correction.exception.word)) return;
    this.offered.add(correction.exception.word);
    this.update({ offer: summaryOf(correction) });
  }

  private update(change: Partial<LiveState>): void {
    this.state = { ...this.state, ...change };
    this.listener.onState?.(this.state);
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }
}

function summaryOf({ typed, result, exception, database, rule, reason }: Correction): CorrectionSummary {
  return { typed, result, exception, database, rule, reason };
}
