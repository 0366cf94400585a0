import { type Observable, State } from '../state/observable';
import type { Backend } from './backend';
import { decode, type Decoded, encode, type RecordType } from './record-type';
import { setAside } from './set-aside';

export type Update<T> = (value: T) => T;

/** What a record tells its store. */
export interface RecordEvents {
  /** After each attempt to write, with what stopped it if it failed. */
  onWrite(error?: unknown): void;
  onUnreadable(problem: 'damaged' | 'newer'): void;
}

/**
 * One record, live. A change shows at once, and is then replayed on whatever is stored at that moment, so it never
 * undoes another window's change. A change that cannot be saved stays in memory, and is tried again with the next.
 */
export class StoredRecord<T> implements Observable<T> {
  private readonly state: State<T>;
  private unsaved: Update<T>[] = [];
  /** The text last seen, so that a large record is parsed only when somebody else has changed it. */
  private known: { text: string | undefined; decoded: Decoded<T> };
  private textSetAside: string | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly type: RecordType<T>,
    private readonly backend: Backend,
    private readonly events: RecordEvents,
  ) {
    this.state = new State(type.initial);
    this.known = { text: undefined, decoded: { value: type.initial } };
  }

  readonly get = (): T => this.state.get();
  readonly subscribe = (listener: () => void): (() => void) => this.state.subscribe(listener);

  /** `change` must be pure, since it may run again on newer data. Resolves to whether it was saved. */
  readonly update = (change: Update<T>): Promise<boolean> => {
    const remembered = rememberLast(change);
    const value = remembered(this.get());
    this.unsaved.push(remembered);
    this.state.set(value);
    return this.save();
  };

  /** The record as it is stored, with any changes that are not saved yet. */
  text(): string | undefined {
    return this.unsaved.length > 0 ? encode(this.type, this.get()) : this.known.text;
  }

  save(): Promise<boolean> {
    return this.inTurn(async () => {
      try {
        while (this.unsaved.length > 0) await this.writeOnce();
        this.events.onWrite();
        return true;
      } catch (error) {
        this.events.onWrite(error ?? new Error('The store gave no reason.'));
        return false;
      }
    });
  }

  /** Takes in what other windows have written. */
  refresh(): Promise<void> {
    return this.inTurn(async () => {
      const text = await this.backend.get(this.type.key);
      if (text === this.known.text) return;
      const decoded = this.decode(text);
      this.publish();
      if ('problem' in decoded) await this.keepUnreadable();
    });
  }

  private async writeOnce(): Promise<void> {
    const changes = [...this.unsaved];
    let written: typeof this.known | undefined;
    await this.backend.update(this.type.key, (text) => {
      if ('problem' in this.decode(text) && text !== this.textSetAside) return text;
      const value = this.afterChanges(changes);
      written = { text: encode(this.type, value), decoded: { value } };
      return written.text;
    });
    if (!written) return this.keepUnreadable();
    this.known = written;
    this.unsaved = this.unsaved.slice(changes.length);
    this.publish();
  }

  private async keepUnreadable(): Promise<void> {
    const { text, decoded } = this.known;
    if (text === undefined || !('problem' in decoded)) return;
    const isNew = await setAside(this.backend, decoded.problem, [[this.type.key, text]]);
    this.textSetAside = text;
    if (isNew) this.events.onUnreadable(decoded.problem);
  }

  private decode(text: string | undefined): Decoded<T> {
    if (text !== this.known.text) this.known = { text, decoded: decode(this.type, text) };
    return this.known.decoded;
  }

  private afterChanges(changes: readonly Update<T>[]): T {
    const { decoded } = this.known;
    return changes.reduce((value, change) => change(value), 'value' in decoded ? decoded.value : this.type.initial);
  }

  private publish(): void {
    this.state.set(this.afterChanges(this.unsaved));
  }

  private inTurn<R>(work: () => Promise<R>): Promise<R> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }
}

/** A replay on the same value gives the same object, so nothing is rebuilt or drawn twice for one change. */
function rememberLast<T>(change: Update<T>): Update<T> {
  let last: { input: T; output: T } | undefined;
  return (input) => {
    if (!last || last.input !== input) last = { input, output: change(input) };
    return last.output;
  };
}
