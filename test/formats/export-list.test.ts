import { exportList, importList } from '../../src/formats';
import { causesOf, fixture } from './support';

const databaseOf = async (text) => (await importList(text)).database;

test('JSON holds everything, and says what the earlier add-in does not know', async () => {
  const old = await databaseOf(fixture('database.json'));
  expect(JSON.parse(exportList(old).text).userProvided).toEqual(old.rules);
  expect(exportList(old).notes).toEqual([]);
  expect(exportList(await databaseOf('a=b')).notes).toMatchObject([{ detail: 'carryCase, only' }]);
  expect(await databaseOf(exportList({ ...old, name: 'Ours' }).text)).toEqual({ ...old, name: 'Ours' });
});

test('CSV keeps formulas from running, and brings them back unchanged', async () => {
  const database = await databaseOf(JSON.stringify({ '=a': '+1', '-b': '@c', d: "'=e", f: "'tis", g: 'x;=1' }));
  const { text } = exportList(database, 'csv');
  expect(text).toBe("Replace,With\r\n'=a,'+1\r\n'-b,'@c\r\nd,''=e\r\nf,'tis\r\ng,\"x;=1\"\r\n");
  expect((await databaseOf(text)).rules).toEqual(database.rules);
});

test('CSV gains a column for each setting in use, and a mark for Excel where it needs one', async () => {
  const { text } = exportList(await databaseOf(fixture('list.ahk')), 'csv');
  expect(text).toBe('\uFEFFReplace,With,Match\r\nbtw,by the way,\r\ncafe,café,start\r\nUS,United States,\r\n');
});

test('a plain format names the rules and settings that it cannot hold', async () => {
  const { rules } = await databaseOf(fixture('database.json'));
  const more = await databaseOf('{"#1": "first", "sig": "a\\nb"}');
  const { text, skipped, notes } = exportList({ name: 'Mine', rules: [...rules, ...more.rules] }, 'equals');
  expect(text).toBe('# abbrev=expansion: Mine\ncod=COD\ncafe=café\n');
  expect(causesOf(skipped)).toEqual(['2:notPlain', '4:notOneLine', '5:notOneLine']);
  expect(notes).toMatchObject([
    { cause: 'settingsLost', detail: 'matching inside words, letter-case options, acting on documents' },
  ]);
});
