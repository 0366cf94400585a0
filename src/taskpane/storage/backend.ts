/** A place that keeps text by key. */
export interface Backend {
  get(key: string): Promise<string | undefined>;
  keys(): Promise<string[]>;
  /** Reads and writes in one step that no other window can come between. Undefined stands for no entry. */
  update(key: string, change: (text: string | undefined) => string | undefined): Promise<void>;
  /** Calls back when another window may have written: with the key, if it is known. */
  watch?(listener: (key?: string) => void): void;
  /** For a backend that answers from a copy: makes the copy afresh. */
  reload?(): Promise<void>;
  /** True if what is written is gone when the pane closes. */
  readonly isVolatile?: boolean;
  /** True if opening it came upon two copies of a record, and set one aside. */
  readonly hadConflict?: boolean;
}

export function memoryBackend(entries = new Map<string, string>()): Backend {
  return {
    get: async (key) => entries.get(key),
    keys: async () => [...entries.keys()],
    async update(key, change) {
      const text = change(entries.get(key));
      if (text === undefined) entries.delete(key);
      else entries.set(key, text);
    },
  };
}
