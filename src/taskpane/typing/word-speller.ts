import { messageOf, type RichText } from '../../core';
import type { FinishedWord } from '../../typing/live';
import type { Pane } from '../pane';
import { engineOptions } from '../records';
import { spellingOptions } from '../spelling/options';
import { State } from '../state/observable';
import { exceptionsOf } from './exceptions';
import { messages } from './messages';

export interface UnknownWord {
  word: FinishedWord;
  choices: RichText[];
}

const WORDS_REMEMBERED = 300;
const FAILURE = 'typing-spelling';

/** Looks up each finished word while Spelling is on, and holds the last one that is unknown. */
export class WordSpeller extends State<UnknownWord | undefined> {
  private lately: string[] = [];
  /** What the worker was last sent, compared part by part. */
  private sent: unknown[] = [];
  private queue: Promise<unknown> = Promise.resolve();
  private isFailing = false;

  constructor(private readonly pane: Pane) {
    super(undefined);
  }

  check(word: FinishedWord): void {
    const lately = (this.lately = [...this.lately, word.text].slice(-WORDS_REMEMBERED));
    this.queue = this.queue.then(() => this.lookUp(word, lately)).catch((error: unknown) => this.fail(error));
  }

  private async lookUp(word: FinishedWord, lately: string[]): Promise<void> {
    if (!(await this.prepare())) return;
    const choices = await this.pane.worker.call('spellWord', { text: word.text, before: word.before, lately });
    if (choices === 'unprepared') {
      this.sent = [];
      return this.lookUp(word, lately);
    }
    this.isFailing = false;
    const shown = this.get()?.word;
    if (choices.length > 0) this.set({ word, choices });
    // The writer has gone back and put it right.
    else if (shown?.paragraphId === word.paragraphId && shown.start === word.start) this.set(undefined);
  }

  /** False while Spelling is off. */
  private async prepare(): Promise<boolean> {
    const { pane } = this;
    const options = await spellingOptions(pane);
    if (!options) return false;
    const lists = [(await engineOptions(pane)).get().neverCorrect, (await exceptionsOf(pane)).get().neverCorrect];
    const parts = [...Object.values(options), ...lists];
    if (parts.every((part, index) => part === this.sent[index])) return true;
    await pane.worker.call('prepareSpeller', { options, neverCorrect: lists.flatMap((list) => list ?? []) });
    this.sent = parts;
    return true;
  }

  private fail(error: unknown): void {
    const text = messages[this.pane.language].spellingFailed(messageOf(error));
    if (!this.isFailing) this.pane.notices.show({ id: FAILURE, intent: 'warning', text });
    this.isFailing = true;
  }
}
