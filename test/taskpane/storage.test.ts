import fc from 'fast-check';
import { arrayOf, type Backend, isString, memoryBackend, type RecordType, Store } from '../../src/taskpane/storage';
import { readBackup, writeBackup } from '../../src/taskpane/storage/backup';

const WORDS: RecordType<string[]> = { key: 'words', version: 2, initial: [], isValid: arrayOf(isString) };
const add = (word: string) => (words: string[]) => [...words, word];
const stored = (data: unknown, version = 2) => JSON.stringify({ version, data });

/** A backend that refuses to write, or to do anything, while it is told to. */
function unreliable(entries = new Map<string, string>()) {
  const inner = memoryBackend(entries);
  const faults = { write: '', read: '' };
  const unless = async <T>(name: string, work: () => Promise<T>) => {
    if (name) throw Object.assign(new Error(name), { name });
    return work();
  };
  const backend: Backend = {
    get: (key) => unless(faults.read, () => inner.get(key)),
    keys: () => unless(faults.read, () => inner.keys()),
    update: (key, change) => unless(faults.read || faults.write, () => inner.update(key, change)),
  };
  return { backend, faults, entries };
}

describe('a stored record', () => {
  test('shows a change at once, and has it after a reload', async () => {
    const backend = memoryBackend();
    const record = await new Store(backend).open(WORDS);
    const saving = record.update(add('a'));
    const shown = record.get();
    expect(shown).toEqual(['a']);
    expect(await saving).toBe(true);
    expect(record.get()).toBe(shown);
    expect((await new Store(backend).open(WORDS)).get()).toEqual(['a']);
  });

  test('loses and doubles nothing, however the writes of two windows interleave or fail', async () => {
    const step = fc.record({ window: fc.nat(1), isFull: fc.boolean(), waits: fc.boolean() });
    const property = fc.asyncProperty(fc.array(step, { maxLength: 20 }), async (steps) => {
      const { backend, faults } = unreliable();
      const stores = [new Store(backend), new Store(backend)];
      const records = await Promise.all(stores.map((store) => store.open(WORDS)));
      for (const [index, { window, isFull, waits }] of steps.entries()) {
        faults.write = isFull ? 'QuotaExceededError' : '';
        const saving = records[window].update(add(String(index)));
        if (waits) await saving;
      }
      faults.write = '';
      for (const store of stores) await store.retry();
      const words = (await new Store(backend).open(WORDS)).get();
      expect(words.map(Number).sort((a, b) => a - b)).toEqual([...steps.keys()]);
    });
    await fc.assert(property, { seed: 1 });
  });

  test('upgrades an earlier version', async () => {
    const backend = memoryBackend(new Map([['words', stored('a b', 1)]]));
    const record = await new Store(backend).open({ ...WORDS, upgrade: (data) => String(data).split(' ') });
    expect(record.get()).toEqual(['a', 'b']);
  });

  test.each([
    ['cut short', '{"version":2,"data":["a', 'damaged'],
    ['of another shape', stored({ a: 1 }), 'damaged'],
    ['without a version', '["a"]', 'damaged'],
    ['of an earlier version that has no upgrade', stored(['a'], 1), 'damaged'],
    ['from a newer version', stored(['a'], 3), 'newer'],
  ])('is set aside, once and unchanged, when it is %s', async (_, text, reason) => {
    const backend = memoryBackend(new Map([['words', text]]));
    const store = new Store(backend);
    expect((await store.open(WORDS)).get()).toEqual([]);
    expect(store.lastSetAside.get()).toBe(reason);
    expect(await backend.get('words')).toBe(text);

    const reloaded = new Store(backend);
    await (await reloaded.open(WORDS)).update(add('b'));
    expect(reloaded.lastSetAside.get()).toBeUndefined();
    expect(await reloaded.setAside()).toMatchObject([{ reason, entries: [['words', text]] }]);
    expect(await backend.get('words')).toBe(stored(['b']));
  });

  test('sets aside what a newer window wrote after it was opened', async () => {
    const entries = new Map<string, string>();
    const store = new Store(memoryBackend(entries));
    const record = await store.open(WORDS);
    entries.set('words', stored({ newer: true }, 3));
    await record.update(add('a'));
    expect(await store.setAside()).toMatchObject([{ entries: [['words', stored({ newer: true }, 3)]] }]);
  });

  test('leaves damaged data in place while there is no room to set it aside', async () => {
    const inner = memoryBackend(new Map([['words', 'damaged']]));
    const update: Backend['update'] = (key, change) =>
      key === 'words' ? inner.update(key, change) : Promise.reject(new Error('No room.'));
    const record = await new Store({ ...inner, update }).open(WORDS);
    expect(await record.update(add('a'))).toBe(false);
    expect(await inner.get('words')).toBe('damaged');
  });
});

describe('a store', () => {
  test('says that it is full, keeps the change for a backup, and saves it once there is room', async () => {
    const { backend, faults, entries } = unreliable();
    const store = new Store(backend);
    faults.write = 'QuotaExceededError';
    expect(await (await store.open(WORDS)).update(add('a'))).toBe(false);
    expect(store.health.get()).toBe('full');
    expect(await store.entries()).toEqual([['words', stored(['a'])]]);

    faults.write = '';
    await store.retry();
    expect(store.health.get()).toBe('working');
    expect(entries.get('words')).toBe(stored(['a']));
  });

  test('never writes over a record that it could not read', async () => {
    const { backend, faults, entries } = unreliable(new Map([['words', stored(['old'])]]));
    faults.read = 'SecurityError';
    const store = new Store(backend);
    await (await store.open(WORDS)).update(add('new'));
    expect(store.health.get()).toBe('blocked');
    expect(await store.entries()).toEqual([['words', stored(['new'])]]);

    faults.read = '';
    await store.retry();
    expect(entries.get('words')).toBe(stored(['old', 'new']));
  });
});

describe('a backup', () => {
  test('carries every record, also damaged ones and those that this version does not know', async () => {
    const entries: [string, string][] = [
      ['words', stored(['</script>', '\u0000'])],
      ['__proto__', '{"version":9,"data":{"__proto__":1}}'],
      ['broken', '{"version":'],
    ];
    const text = writeBackup(await new Store(memoryBackend(new Map(entries))).entries());
    expect(readBackup(`\uFEFF ${text.replaceAll('\n', '\r\n')}`)).toEqual({ entries });
  });

  test('sets aside what it replaces', async () => {
    const store = new Store(memoryBackend());
    const record = await store.open(WORDS);
    await record.update(add('mine'));
    await store.replace([['words', stored(['theirs'])]]);
    expect(record.get()).toEqual(['theirs']);

    const [replaced] = await store.setAside();
    await store.replace(replaced.entries);
    expect(record.get()).toEqual(['mine']);
  });

  test.each([
    ['', 'notBackup'],
    ['null', 'notBackup'],
    ['{"userProvided":[]}', 'notBackup'],
    ['{"format":"emend-backup","version":1,"records":[{"key":', 'damaged'],
    ['{"format":"emend-backup","version":1,"records":[{"key":"a"}]}', 'damaged'],
    ['{"format":"emend-backup","version":2}', 'newer'],
  ])('refuses %j', (text, problem) => {
    expect(readBackup(text)).toEqual({ problem });
  });
});
