import type { Pane } from '../../src/taskpane/pane';
import { USER_DATABASES } from '../../src/taskpane/records';
import { ordersFor } from '../../src/taskpane/review/item-orders';
import { reviewOf } from '../../src/taskpane/review/review';
import { tickedItems } from '../../src/taskpane/review/session';
import { addDictionary } from '../../src/taskpane/spelling/add-dictionary';
import { DICTIONARY_FILES, SPELLING, type SpellingSettings } from '../../src/taskpane/spelling/records';
import { typingRuleFor } from '../../src/taskpane/spelling/word-orders';
import { buildDocx, openWord } from '../host';
import { lastNotice, openPane, paneOnWord } from './support';

async function choicesIn(pane: Pane, settings: Partial<SpellingSettings> = {}) {
  await (await pane.store.open(SPELLING)).update((old) => ({ ...old, isOn: true, ...settings }));
  reviewOf(pane).close();
  await reviewOf(pane).start('document');
  const items = reviewOf(pane).get()?.items ?? [];
  return items.filter(({ kind }) => kind === 'spelling').map(({ choices }) => choices.map(({ text }) => text));
}

const give = (pane: Pane, label: string) =>
  ordersFor(pane, reviewOf(pane).get()!.items.slice(0, 1), 0)
    .find((order) => order.label.startsWith(label))!
    .give();

test('offers three choices for an unknown word, unticked, and only when it is on', async () => {
  const { pane } = await openPane(['We are tsetign the pump.']);
  expect(await choicesIn(pane, { isOn: false })).toEqual([]);
  expect(await choicesIn(pane)).toEqual([['testing', expect.any(String), expect.any(String)]]);
  expect(tickedItems(reviewOf(pane).get()!)).toEqual([]);
});

test('puts the user’s choice of US or UK before the language mark', async () => {
  const run = '<w:r><w:rPr><w:lang w:val="en-US"/></w:rPr><w:t>The vapuor rose.</w:t></w:r>';
  await openWord(buildDocx({ body: `<w:p>${run}</w:p>` }));
  const pane = paneOnWord();
  expect((await choicesIn(pane))[0][0]).toBe('vapor');
  expect((await choicesIn(pane, { english: 'en-GB' }))[0][0]).toBe('vapour');
});

test('accepts a word once it is in the user’s dictionary', async () => {
  const { pane } = await openPane(['We are tsetign the pump.']);
  await choicesIn(pane);
  await give(pane, 'Add to my dictionary');
  expect(await choicesIn(pane)).toEqual([]);
});

test('“Always correct this” ticks the word, and makes a typing rule', async () => {
  const { pane } = await openPane(['We are tsetign the pump.']);
  await choicesIn(pane);
  await give(pane, 'Always correct this');
  expect(tickedItems(reviewOf(pane).get()!)).toHaveLength(1);
  expect((await pane.store.open(USER_DATABASES)).get()).toMatchObject([
    { name: 'My corrections', rules: [{ s1: 'tsetign', to: 'testing', only: 'typing' }] },
  ]);
});

test.each([
  ['Tsetign', 'Testing', 'testing'],
  ['TSETIGN', 'TESTING', 'testing'],
  ['lodnon', 'London', 'London'],
  ['Iphnoe', 'iPhone', 'iPhone'],
])('the rule for %s → %s writes %s', (typo, fix, to) => {
  expect(typingRuleFor(typo, fix)).toMatchObject({ s1: typo.toLowerCase(), to, carryCase: true });
});

describe('a dictionary file', () => {
  test('is suggested from once it is added', async () => {
    const { pane } = await openPane(['We saw the zorbulatr.']);
    await addDictionary(pane, [new File([Buffer.from('\uFEFFzorbulator\r\nquenchle\r\n', 'utf16le')], 'Custom.dic')]);
    expect(lastNotice(pane).text).toBe('Added Custom.dic, with 2 words.');
    expect((await choicesIn(pane))[0][0]).toBe('zorbulator');
  });

  test('is named if its stored index is damaged', async () => {
    const { pane } = await openPane(['text']);
    const damaged = { id: 'damaged', name: 'plant.txt', language: 'en', words: 1, index: 'AAAA' };
    await (await pane.store.open(DICTIONARY_FILES)).update(() => [damaged]);
    await choicesIn(pane);
    expect(lastNotice(pane).text).toContain('plant.txt, under Dictionary files in Settings, cannot be used.');
  });

  test('may be a Hunspell pair in the encoding that it names', async () => {
    const { pane } = await openPane(['']);
    const aff = new File(['SET ISO8859-2\nSFX S Y 1\nSFX S 0 y .\n'], 'pl_PL.aff');
    await addDictionary(pane, [aff, new File([Buffer.from('1\nst\xB3/S\n', 'latin1')], 'pl_PL.dic')]);
    expect((await pane.store.open(DICTIONARY_FILES)).get()).toMatchObject([{ language: 'pl-PL', words: 2 }]);
  });

  test.each([
    ['de.dic', '1\nHaus/S\n', 'de.dic was not added. This is a Hunspell .dic file. Choose its .aff file with it.'],
    ['de.aff', 'SET UTF-8\n', 'Choose one word list, or a .dic file together with its .aff file.'],
    ['empty.txt', '', 'empty.txt was not added. The list holds no words.'],
  ])('%s alone is refused with the cause', async (name, content, text) => {
    const { pane } = await openPane(['']);
    await addDictionary(pane, [new File([content], name)]);
    expect(lastNotice(pane)).toMatchObject({ intent: 'error', text });
    expect((await pane.store.open(DICTIONARY_FILES)).get()).toEqual([]);
  });
});
