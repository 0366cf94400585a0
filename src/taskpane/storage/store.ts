import { State } from '../state/observable';
import type { Backend } from './backend';
import { isObject } from './guards';
import type { RecordType } from './record-type';
import { type Entry, isSetAsideKey, listSetAside, type SetAside, setAside, type SetAsideReason } from './set-aside';
import { StoredRecord } from './stored-record';

export type StoreHealth = 'working' | 'full' | 'blocked';

/** What the store needs of a record, whatever it holds. */
type OpenRecord = Pick<StoredRecord<unknown>, 'refresh' | 'save' | 'text'>;

/** Versioned records over a backend. Each is read when it is first opened. */
export class Store {
  readonly health = new State<StoreHealth>('working');
  /** Why stored data was last set aside while this pane was open. */
  readonly lastSetAside = new State<Exclude<SetAsideReason, 'replaced'> | undefined>(undefined);
  /** Goes up whenever anything in the store may have changed. */
  readonly revision = new State(0);
  private readonly records = new Map<string, Promise<OpenRecord>>();
  private readonly failures = new Map<string, StoreHealth>();
  private readonly backend: Promise<Backend>;

  constructor(backend: Backend | Promise<Backend>) {
    this.backend = Promise.resolve(backend).then((opened) => {
      if (opened.isVolatile) this.noteOutcome('open', 'The browser allows no storage.');
      if (opened.hadConflict) this.lastSetAside.set('conflict');
      opened.watch?.((key) => void this.refresh(key));
      return opened;
    });
  }

  /** Returns the same promise each time, and never rejects: what cannot be read starts from the initial value. */
  open<T>(type: RecordType<T>): Promise<StoredRecord<T>> {
    if (!this.records.has(type.key)) this.records.set(type.key, this.load(type));
    return this.records.get(type.key) as Promise<StoredRecord<T>>;
  }

  /** Tries again to save what a full or blocked store refused. */
  async retry(): Promise<void> {
    for (const record of this.records.values()) await (await record).save();
    await this.refresh();
  }

  /** Every record's text, with the changes that could not be saved. */
  async entries(): Promise<Entry[]> {
    const entries: Entry[] = [];
    const backend = await this.backend;
    // A store that has become blocked says so, and what is in memory can still be rescued.
    const stored = await this.reading('keys', backend.keys());
    for (const key of new Set([...(stored ?? []), ...this.records.keys()])) {
      const record = await this.records.get(key);
      if (stored) await record?.refresh();
      const text = record ? record.text() : await backend.get(key);
      if (text !== undefined) entries.push([key, text]);
    }
    return entries;
  }

  /** Writes the entries in place of the records with their keys, which are first set aside. */
  async replace(entries: readonly Entry[]): Promise<void> {
    const backend = await this.backend;
    const incoming = new Map(entries);
    const outgoing = (await this.entries()).filter(
      ([key, text]) => !isSetAsideKey(key) && incoming.has(key) && incoming.get(key) !== text,
    );
    if (outgoing.length > 0) await setAside(backend, 'replaced', outgoing);
    try {
      for (const [key, text] of incoming)
        await backend.update(key, (old) => (isSetAsideKey(key) ? (old ?? text) : text));
    } finally {
      await this.refresh();
    }
  }

  async remove(key: string): Promise<void> {
    await (await this.backend).update(key, () => undefined);
    await this.refresh(key);
  }

  async setAside(): Promise<SetAside[]> {
    return listSetAside(await this.backend);
  }

  /** Takes in what other pages have written. */
  async refresh(onlyKey?: string): Promise<void> {
    await (await this.backend).reload?.();
    for (const [key, record] of this.records) {
      if (onlyKey !== undefined && key !== onlyKey) continue;
      await this.reading(key, (await record).refresh());
    }
    this.noteChange();
  }

  /** Undefined if the read fails, which shows in `health` until the same read works. */
  private async reading<T>(what: string, read: Promise<T>): Promise<T | undefined> {
    try {
      const result = await read;
      this.noteOutcome(`read ${what}`, undefined);
      return result;
    } catch (error) {
      this.noteOutcome(`read ${what}`, error);
      return undefined;
    }
  }

  private async load<T>(type: RecordType<T>): Promise<StoredRecord<T>> {
    const record = new StoredRecord(type, await this.backend, {
      onWrite: (error) => {
        this.noteOutcome(`write ${type.key}`, error);
        this.noteChange();
      },
      onUnreadable: (problem) => {
        this.lastSetAside.set(problem);
        this.noteChange();
      },
    });
    await this.reading(type.key, record.refresh());
    return record;
  }

  private noteChange(): void {
    this.revision.set(this.revision.get() + 1);
  }

  private noteOutcome(attempt: string, error: unknown): void {
    if (error === undefined) this.failures.delete(attempt);
    else this.failures.set(attempt, isObject(error) && error.name === 'QuotaExceededError' ? 'full' : 'blocked');
    this.health.set([...this.failures.values()].at(-1) ?? 'working');
  }
}
