import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkEmbedded } from '../../../src/taskpane/databases/embedding/check-job';
import { CONSENTS, EMBEDDED_DATABASES } from '../../../src/taskpane/databases/embedding/records';
import { decode } from '../../../src/taskpane/storage/record-type';

const stored = (type) => decode(type, readFileSync(join(__dirname, 'fixtures', `${type.key}.v1.json`), 'utf8')).value;

test('consent that was stored in version 1 still covers its database, and no changed one', async () => {
  const [database] = stored(EMBEDDED_DATABASES);
  const { agreed } = stored(CONSENTS);
  expect(agreed).toContain((await checkEmbedded({ ...database, name: 'Renamed' })).fingerprint);
  const changed = { ...database, rules: [{ ...database.rules[0], to: 'WTP' }] };
  expect(agreed).not.toContain((await checkEmbedded(changed)).fingerprint);
});

test('rules from a document that cannot run are left out', async () => {
  const good = { s1: 'a', s1Opt: {}, to: 'b' };
  const rules = [{ ...good, formats: 7 }, good, { ...good, note: {} }];
  expect((await checkEmbedded({ id: 'x', name: 'x', rules })).rules).toEqual([good]);
});
