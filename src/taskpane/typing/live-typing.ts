import { messageOf, type LiveHost } from '../../core';
import type { TypingOptions } from '../../typing';
import { type CorrectionSummary, LiveSession, type LiveState, type RecentCorrection } from '../../typing/live';
import { describeChange } from '../actions/perform';
import { oncePerPane, type Pane } from '../pane';
import { engineOptions } from '../records';
import { giveOrder } from '../standing-order';
import { derived, type Observable, State } from '../state/observable';
import { exceptionsOf } from './exceptions';
import { messages } from './messages';
import { exceptionOrder } from './orders';
import { TYPING, type TypingSettings } from './records';
import { RemoteTypist } from './remote-typist';
import { WordSpeller } from './word-speller';

export type Status = 'off' | 'starting' | 'on' | 'paused' | 'failed';

const FAILURE = 'typing-failure';
/** The offer of an exception, or why an undo came to nothing. */
const OUTCOME = 'typing-outcome';

/** "Correct as I type" for one document. It follows the stored switch, and needs no view. */
export class LiveTyping {
  readonly status = new State<Status>('off');
  /** Newest first. */
  readonly recent = new State<readonly RecentCorrection[]>([]);
  readonly speller: WordSpeller;
  private readonly session: LiveSession;
  /** When each correction was made. One that could not be undone has no time, so that the undo command moves on. */
  private times = new Map<number, number | undefined>();
  private offer?: CorrectionSummary;
  private wanted: Status = 'off';

  constructor(
    private readonly pane: Pane,
    host: LiveHost,
    private readonly typist: RemoteTypist,
    private readonly settings: Observable<TypingSettings>,
  ) {
    this.speller = new WordSpeller(pane);
    this.session = new LiveSession(host, typist.correct, {
      onState: (state) => this.onState(state),
      onWord: (word) => this.speller.check(word),
      onError: (error) => this.report(error),
    });
    for (const source of [settings, pane.tasks]) source.subscribe(() => void this.follow());
    void this.follow();
  }

  /** The correction that the undo command would take back. */
  get newest(): { id: number; time: number } | undefined {
    const id = this.recent.get().find((entry) => !entry.isUndone && this.times.get(entry.id))?.id;
    return id === undefined ? undefined : { id, time: this.times.get(id) as number };
  }

  rulesChanged(): void {
    this.session.rulesChanged();
    // A failure shows with the next word.
    if (this.wanted === 'on') this.typist.prepare().catch(() => undefined);
  }

  async undo(id: number): Promise<void> {
    // The second click of a double click finds it undone.
    const undoOnce = async (): Promise<boolean> =>
      (await this.session.undo(id)) || this.recent.get().some((entry) => entry.id === id && entry.isUndone);
    if (!(await this.attempt(undoOnce, messages[this.pane.language].cannotUndo))) this.times.set(id, undefined);
  }

  /** Undoes the correction where that can still be done, and makes an exception of it. */
  async never({ id, isUndone, exception }: RecentCorrection): Promise<void> {
    if (!isUndone) await this.undo(id);
    if (this.offer?.exception.word === exception.word) this.pane.notices.dismiss(OUTCOME);
    await giveOrder(this.pane, exceptionOrder(this.pane, exception));
  }

  /** Puts one of the choices in place of the last unknown word. */
  async choose(index: number): Promise<void> {
    const unknown = this.speller.get();
    if (!unknown) return;
    this.speller.set(undefined);
    const { word, choices } = unknown;
    const replace = (): Promise<boolean> => this.session.replaceWord(word, choices[index].text);
    await this.attempt(replace, messages[this.pane.language].wordGone(word.text));
  }

  /** It stands aside while a scan, a fix or an undo has the document, lest their edits be taken for typing. */
  private async follow(): Promise<void> {
    const wanted = !this.settings.get().isOn ? 'off' : this.pane.tasks.get() ? 'paused' : 'on';
    if (wanted === this.wanted) return;
    this.wanted = wanted;
    this.status.set(wanted === 'on' ? 'starting' : wanted);
    if (wanted === 'off') this.speller.set(undefined);
    try {
      if (wanted !== 'on') return await this.session.stop();
      await Promise.all([this.session.start(), this.typist.prepare()]);
      if (this.wanted === 'on') this.status.set('on');
    } catch (error) {
      if (this.wanted === 'on') this.status.set('failed');
      this.report(error);
    }
  }

  private onState({ recent, offer }: LiveState): void {
    const { times } = this;
    if (recent.some(({ id }) => !times.has(id))) {
      this.pane.notices.dismiss(FAILURE);
      if (this.status.get() === 'failed') this.status.set('on');
    }
    this.times = new Map(recent.map(({ id }) => [id, times.has(id) ? times.get(id) : Date.now()]));
    this.recent.set(recent);
    if (offer && offer !== this.offer) this.offerException(offer);
    this.offer = offer;
  }

  private offerException({ typed, result, exception }: CorrectionSummary): void {
    const { pane } = this;
    const order = exceptionOrder(pane, exception);
    const run = (): void => {
      pane.notices.dismiss(OUTCOME);
      void giveOrder(pane, order);
    };
    const text = messages[pane.language].offer(describeChange(typed, result));
    pane.notices.show({ id: OUTCOME, intent: 'info', text, actions: [{ label: order.label, run }] });
  }

  private async attempt(write: () => Promise<boolean>, refusal: string): Promise<boolean> {
    try {
      if (await write()) return true;
      this.pane.notices.show({ id: OUTCOME, intent: 'warning', text: refusal });
    } catch (error) {
      this.report(error);
    }
    return false;
  }

  private report(error: unknown): void {
    const text = messages[this.pane.language].failed(messageOf(error));
    this.pane.notices.show({ id: FAILURE, intent: 'error', text });
  }
}

export const liveTypingOf = oncePerPane(async (pane): Promise<LiveTyping> => {
  const [host, settings, exceptions, engine] = await Promise.all([
    pane.createLiveHost(),
    pane.store.open(TYPING),
    exceptionsOf(pane),
    engineOptions(pane),
  ]);
  const options = derived<TypingOptions>([settings, exceptions], () => ({
    switches: settings.get().switches,
    exceptions: exceptions.get(),
  }));
  const typing = new LiveTyping(pane, host, new RemoteTypist(pane.worker, engine, options), settings);
  for (const source of [engine, options]) source.subscribe(() => typing.rulesChanged());
  return typing;
});
