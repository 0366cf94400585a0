import { type Edit, growth, type Inspection, type LiveHost, PARAGRAPH_BREAK, sameRichText } from '../../core';
import { type Correction, isWithdrawal, supersedes, type TypingRequest } from '../correction';
import type { Ending } from '../finished';
import { endsInScript, levelling, typedAfter } from './bleeding';
import { sharedStart } from './text-change';
import type { Made, TypedParagraph } from './typed-paragraph';

/** `Typist.correct`, wherever the typist lives. */
export type Correct = (request: TypingRequest) => Promise<Correction[]> | Correction[];

export interface Moment {
  ending?: Ending;
  /** The writer has paused or left, so no key is on its way to this paragraph. */
  isQuiet: boolean;
  hasLeft: boolean;
}

export interface CorrectorEvents {
  onMade(state: TypedParagraph, made: Made[], replaced: Made[]): void;
  onVetoed(correction: Correction): void;
}

/** Keys that arrive during a write are few, however long it takes. */
const TYPED_DURING_WRITE = 16;

/** Takes one paragraph from typed text to written corrections. */
export class Corrector {
  private lastId = 0;
  /** Corrections after which the text has been seen level. Lowering it again is the writer's own wish. */
  private readonly level = new Set<number>();

  constructor(
    private readonly host: LiveHost,
    private readonly correct: Correct,
    private readonly events: CorrectorEvents,
  ) {}

  nextId(): number {
    return ++this.lastId;
  }

  async settle(state: TypedParagraph, moment: Moment): Promise<void> {
    state.hasNews = false;
    await this.askAboutAltered(state);
    const { run } = state;
    if (!run || (run.isAtCaret === false && moment.ending !== 'enter')) return;
    const { caret } = run;
    const ask = async (): Promise<Correction[]> => {
      const past = state.made.filter((made) => !made.isSealed);
      const request = { paragraph: state.paragraph, caret, typedFrom: run.from, newFrom: run.unseen, past };
      return this.allowed(state, await this.correct({ ...request, ending: moment.ending }));
    };
    const mustWait = ({ edits }: Correction): boolean =>
      this.host.mayMoveCaret && !moment.isQuiet && edits.some((edit) => growth([edit]) !== 0);

    let open = await ask();
    const due = open.filter((correction) => !mustWait(correction));
    let made: Made[] = [];
    let seen = state.text;
    const decide = async (inspection: Inspection): Promise<Edit[]> => {
      if (!this.isStillDue(state, inspection, moment)) return [];
      seen = inspection.paragraph.text;
      state.observe(seen, TYPED_DURING_WRITE);
      state.learn(inspection.paragraph);
      const wanted = await ask();
      const writable = wanted.filter((correction) => !mustWait(correction) && inspection.canWrite(correction.edits));
      // What the host was asked for and could not find, it would not find next time either.
      open = wanted.filter((one) => writable.includes(one) || !due.some((asked) => supersedes(one, asked)));
      made = writable.map((correction) => ({ ...correction, id: this.nextId() }));
      return made.flatMap((correction) => correction.edits);
    };
    const spans = due.map(({ start, end }) => ({ start, end }));
    const check = run.isAtCaret || moment.hasLeft ? undefined : caret;
    const paragraph = { id: state.id, text: seen };
    const after = due.length > 0 ? await this.host.edit({ paragraph, spans, caret: check }, decide) : undefined;

    const left = after === undefined ? open : open.filter((one) => !made.some((done) => supersedes(done, one)));
    run.unseen = Math.min(caret, ...left.map(({ start }) => start));
    if (after === undefined) return;
    if (left.some((correction) => !mustWait(correction))) state.hasNews = true;
    this.record(state, made, after);
  }

  /** Notes corrections that the host has written, and the text that it then had. */
  record(state: TypedParagraph, made: Made[], after: string): void {
    const replaced = state.made.filter((old) => made.some((correction) => supersedes(correction, old)));
    state.apply(made);
    const standing = state.made.filter(({ id }) => made.some((correction) => correction.id === id));
    this.events.onMade(state, standing, replaced);
    if (state.text.includes(PARAGRAPH_BREAK)) state.run = undefined;
    else state.observe(after, TYPED_DURING_WRITE);
  }

  /** The correction after which typed text may have been lowered or raised. */
  mayBleed(state: TypedParagraph): Made | undefined {
    return state.made
      .filter((made) => endsInScript(made) && !this.level.has(made.id) && typedAfter(state, made))
      .at(-1);
  }

  /** Reads the formatting, which snapshots don't show: to see an undo of ours, and to level what has bled. */
  async checkFormatting(state: TypedParagraph): Promise<void> {
    const source = this.mayBleed(state);
    const span = source && typedAfter(state, source);
    let edits: Edit[] = [];
    const request = { paragraph: { id: state.id, text: state.text }, spans: span ? [span] : [] };
    const after = await this.host.edit(request, ({ paragraph, canWrite }) => {
      if (span && sharedStart(paragraph.text, state.text) < span.end) return [];
      const isUnchanged = !state.observe(paragraph.text, TYPED_DURING_WRITE);
      state.learn(paragraph);
      if (!span) return [];
      edits = levelling(state, span);
      if (edits.length === 0 && isUnchanged) this.level.add(source.id);
      return canWrite(edits) ? edits : [];
    });
    if (after === undefined) return;
    state.apply([], edits);
    state.observe(after, TYPED_DURING_WRITE);
  }

  /** The writer has gone back to the correction's edge, so it is worth watching again. */
  watchAgain({ id }: Made): void {
    this.level.delete(id);
  }

  private isStillDue(state: TypedParagraph, { paragraph, isCaretThere }: Inspection, { ending }: Moment): boolean {
    const { run, text } = state;
    if (!run) return false;
    if (paragraph.text === text) {
      run.isAtCaret ??= isCaretThere;
      return isCaretThere !== false;
    }
    const hasOnlyGrown = sharedStart(text, paragraph.text) >= run.caret && paragraph.text.length > text.length;
    return hasOnlyGrown && !ending && (run.isAtCaret === true || isCaretThere === undefined);
  }

  private allowed(state: TypedParagraph, corrections: Correction[]): Correction[] {
    const repeatsSealed = (correction: Correction): boolean =>
      state.made.some(
        (made) => made.isSealed && supersedes(correction, made) && sameRichText(correction.typed, made.result),
      );
    return corrections.filter((correction) => {
      if (isWithdrawal(correction) || !state.vetoes.forbid(correction)) return !repeatsSealed(correction);
      this.events.onVetoed(correction);
      return false;
    });
  }

  /** If we would put back what the writer has just altered, they have undone a correction, ours or Word's. */
  private async askAboutAltered(state: TypedParagraph): Promise<void> {
    const { altered } = state;
    state.altered = undefined;
    if (!altered || altered.end > state.text.length) return;
    const request = { paragraph: state.paragraph, caret: altered.end, typedFrom: altered.start };
    this.allowed(state, await this.correct(request));
  }
}
