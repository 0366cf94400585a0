import { createStore, get, keys, promisifyRequest } from 'idb-keyval';
import { type Backend, memoryBackend } from './backend';
import { setAside } from './set-aside';

/** Some webviews never answer a request to open IndexedDB. */
const OPEN_TIMEOUT_MS = 5000;

/** IndexedDB, or else localStorage, or else memory. */
export async function openBrowserBackend(name: string): Promise<Backend> {
  const [database, local] = await Promise.all([
    ifWorking(() => indexedDbBackend(name)),
    ifWorking(() => localStorageBackend(name)),
  ]);
  // What cannot be moved now stays in localStorage for the next start.
  const hadConflict = database && local && (await moveEntries(local, database).catch(() => false));
  const backend = database ?? local;
  return backend ? { ...sharedBetweenWindows(backend, name), hadConflict } : { ...memoryBackend(), isVolatile: true };
}

async function ifWorking(open: () => Backend): Promise<Backend | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const backend = open();
    await Promise.race([backend.keys(), new Promise((_, reject) => (timer = setTimeout(reject, OPEN_TIMEOUT_MS)))]);
    return backend;
  } catch {
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

function indexedDbBackend(name: string): Backend {
  const records = createStore(name, 'records');
  return {
    get: (key) => get<string>(key, records),
    keys: () => keys<string>(records),
    // idb-keyval's own update cannot delete.
    update: (key, change) =>
      records('readwrite', (store) => {
        const request = store.get(key);
        return new Promise<void>((resolve, reject) => {
          promisifyRequest(store.transaction).then(resolve, () => reject(store.transaction.error ?? request.error));
          request.onsuccess = () => {
            try {
              const text = change(request.result);
              if (text === undefined) store.delete(key);
              else if (text !== request.result) store.put(text, key);
            } catch (error) {
              reject(error);
            }
          };
        });
      }),
  };
}

function localStorageBackend(name: string): Backend {
  const prefix = `${name}:`;
  const read = (key: string): string | undefined => localStorage.getItem(prefix + key) ?? undefined;
  return {
    get: async (key) => read(key),
    keys: async () =>
      Object.keys(localStorage).flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : [])),
    async update(key, change) {
      const write = (): void => {
        const text = change(read(key));
        if (text === undefined) localStorage.removeItem(prefix + key);
        else localStorage.setItem(prefix + key, text);
      };
      await (navigator.locks ? navigator.locks.request(prefix + key, write) : write());
    },
  };
}

/** Brings in what was saved on a day when IndexedDB did not open. True if a record was in both, and was set aside. */
async function moveEntries(from: Backend, to: Backend): Promise<boolean> {
  let hadConflict = false;
  for (const key of await from.keys()) {
    const text = await from.get(key);
    if (text === undefined) continue;
    await to.update(key, (existing) => existing ?? text);
    if ((await to.get(key)) !== text && (await setAside(to, 'conflict', [[key, text]]))) hadConflict = true;
    await from.update(key, (now) => (now === text ? undefined : now));
  }
  return hadConflict;
}

function sharedBetweenWindows(backend: Backend, name: string): Backend {
  const channel = typeof BroadcastChannel === 'function' ? new BroadcastChannel(name) : undefined;
  return {
    ...backend,
    async update(key, change) {
      await backend.update(key, change);
      channel?.postMessage(key);
    },
    watch(listener) {
      channel?.addEventListener('message', (event) => listener(String(event.data)));
      // Windows that run in separate processes may share the store but not the channel.
      window.addEventListener('focus', () => listener());
    },
  };
}
