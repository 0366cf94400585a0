import type { Backend } from '../storage/backend';

/** Keeps records in the document's add-in settings, which travel with the file. */
export function documentBackend(settings: Office.Settings): Backend {
  const read = (key: string): string | undefined => {
    const value: unknown = settings.get(key) ?? undefined;
    return value === undefined || typeof value === 'string' ? value : JSON.stringify(value);
  };
  const write = (key: string, text: string | undefined): void =>
    text === undefined ? settings.remove(key) : settings.set(key, text);
  const save = (): Promise<void> =>
    new Promise((resolve, reject) => settings.saveAsync((result) => (result.error ? reject(result.error) : resolve())));
  // Each page has its own copy of the settings and saves the whole of it, so it is refreshed before each write.
  const refresh = (): Promise<void> => new Promise((resolve) => settings.refreshAsync(() => resolve()));
  let queue: Promise<unknown> = Promise.resolve();
  const inTurn = (work: () => Promise<void>): Promise<void> => {
    const result = queue.then(work);
    queue = result.catch(() => undefined);
    return result;
  };

  return {
    get: async (key) => read(key),
    // Office cannot list settings.
    keys: async () => [],
    reload: () => inTurn(refresh),
    watch: (listener) => globalThis.addEventListener?.('focus', () => listener()),
    update: (key, change) =>
      inTurn(async () => {
        await refresh();
        const before = read(key);
        const after = change(before);
        if (after === before) return;
        write(key, after);
        try {
          await save();
        } catch (error) {
          write(key, before);
          throw error;
        }
      }),
  };
}
