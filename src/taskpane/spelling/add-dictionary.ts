import { LIMITS, messageOf } from '../../core';
import type { Pane } from '../pane';
import { randomId } from '../random-id';
import { messages } from './messages';
import { DICTIONARY_FILES } from './records';

const bytesOf = async (file: File): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

/** Builds and stores the index of a word list, or of a Hunspell pair. It takes the place of one of the same name. */
export async function addDictionary(pane: Pane, files: readonly File[], language?: string): Promise<void> {
  const m = messages[pane.language];
  const report = (intent: 'success' | 'error', text: string): void =>
    pane.notices.show({ id: 'dictionary', intent, text });
  const affixFile = files.find(({ name }) => /\.aff$/i.test(name));
  const [file, ...others] = files.filter((other) => other !== affixFile);
  if (!file || others.length > 0) return report('error', m.chooseFiles);
  const { name } = file;
  if (files.some(({ size }) => size > LIMITS.listBytes)) {
    return report('error', m.notAdded(name, m.tooLarge(LIMITS.listBytes / 2 ** 20)));
  }

  await pane.tasks.run(m.building, async ({ signal }) => {
    try {
      // Hunspell's files are named after their language, and most do not say it inside.
      const named = affixFile && /^[a-z]{2,3}(?:[_-][A-Z]{2})?(?=[._-])/.exec(name)?.[0].replace('_', '-');
      const input = {
        words: await bytesOf(file),
        affixes: affixFile && (await bytesOf(affixFile)),
        language: language ?? named,
      };
      const added = { id: randomId(), name, ...(await pane.worker.call('buildIndex', input, { signal })) };
      const stored = await pane.store.open(DICTIONARY_FILES);
      await stored.update((old) => [...old.filter((other) => other.name !== name), added]);
      report('success', m.added(name, added.words));
    } catch (error) {
      if (!signal.aborted) report('error', m.notAdded(name, messageOf(error)));
    }
  });
}
