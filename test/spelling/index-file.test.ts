import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import * as indexedDbStore from 'idb-keyval';
import { Speller } from '../../src/spelling';
import { DUTCH, spellerOf } from './support';

const fixture = readFileSync(path.join(__dirname, 'fixtures', 'version-1.index'));

test('an index of version 1 loads', () => {
  const speller = Speller.load(fixture);
  expect(speller.languages).toEqual(['en', 'fr']);
  expect(speller.suggest('vapuor', { language: 'en-GB' })[0]).toMatchObject({ term: 'vapour', frequency: 40 });
  expect(speller.best('vapuor', { language: 'en-US' })).toBe('vapor');
  expect(speller.bestAll(['ecole', 'methylimidazol', 'flumbreg'])).toEqual(['école', 'methylimidazole', 'flumberg']);
  expect(speller.correct('red pmp, big pmp')).toBe('red pump, big pomp');
});

test('an index comes back from IndexedDB with what was learnt, and can go on learning', async () => {
  const speller = spellerOf(DUTCH, { language: 'nl' });
  speller.train('het slib bezinkt');
  await speller.saveTo(indexedDbStore, 'dutch');
  const loaded = await Speller.loadFrom(indexedDbStore, 'dutch');
  expect(loaded.suggest('sllib', { before: 'het' })).toEqual(speller.suggest('sllib', { before: 'het' }));
  loaded.addWord('slib', 2);
  expect(Speller.load(loaded.save()).suggest('sllib')[0]).toMatchObject({ term: 'slib', frequency: 3 });
  expect(await Speller.loadFrom(indexedDbStore, 'other')).toBeUndefined();
});

test('it is smaller than its list', () => {
  const list = Array.from({ length: 3000 }, (_, index) => `methyl${index.toString(36)}ene 5`).join('\n');
  expect(spellerOf(list).save().length).toBeLessThan(list.length / 2);
});

test('what cannot be read says why', () => {
  const newer = Uint8Array.from(fixture);
  newer['EMENDSPELL'.length] = 2;
  expect(() => Speller.load(newer)).toThrow('needs a newer Emend');
  expect(() => Speller.load(fixture.subarray(0, -1))).toThrow('damaged or cut short');
  expect(() => Speller.load(new TextEncoder().encode('<!doctype html><p>Not found'))).toThrow(
    'not a saved spelling index',
  );
});
