import { readFileSync } from 'node:fs';
import path from 'node:path';
import { undo } from '../../src/taskpane/actions';
import { LOGGED_DOCUMENTS } from '../../src/taskpane/history/history';
import { engineOptions } from '../../src/taskpane/records';
import { reviewOf } from '../../src/taskpane/review/review';
import { restoreBackup } from '../../src/taskpane/settings/restore';
import { spellingOptions } from '../../src/taskpane/spelling/options';
import { openWord } from '../host';
import { paneOnWord } from './support';

// The fixtures hold version 1 of each record. They are never rewritten: a new version gets new files.
const fixture = (name: string) => readFileSync(path.join(__dirname, 'fixtures', name));

test('the records of version 1 still work, from a backup and from a document', async () => {
  const word = await openWord(fixture('document-1.docx'));
  const pane = paneOnWord();
  expect(await restoreBackup(pane, () => fixture('backup-1.json').toString())).toBe(true);

  expect((await engineOptions(pane)).get()).toMatchObject({
    databases: expect.not.arrayContaining(['typos']),
    userDatabases: [{ name: 'Test rules', rules: [{ s1: 'wwtp' }, { s1: 'utilise' }] }],
    ruleSettings: { 'test/2': 'certain' },
    neverCorrect: ['B12', 'CO2'],
    typoMode: 'expanded',
  });
  expect(await spellingOptions(pane)).toMatchObject({ english: 'en-GB', keyboard: 'azerty', words: ['anammox'] });
  expect((await pane.store.open(LOGGED_DOCUMENTS)).get()).toHaveLength(1);
  expect(await pane.store.setAside()).toMatchObject([{ reason: 'replaced' }]);

  await reviewOf(pane).start('document');
  expect(reviewOf(pane).get()?.items[0].choices[0].text).toBe('zorbulator');
  reviewOf(pane).close();

  await undo(pane);
  expect(word.markup()[0]).toBe('The wwtp needs H2O.');
  expect(pane.store.lastSetAside.get()).toBeUndefined();
});
