import { toHtml } from '../../src/core';
import { buildDocx } from '../host';
import { startLive } from './live-support';
import { typistWith } from './support';

let typist;
let live;
beforeAll(async () => {
  typist = await typistWith();
  const entries = { sh: 'shorthand', looong: 'long', south: 'S.', 'south america': 'South America', ping: 'pong' };
  for (const entry of Object.entries({ ...entries, pong: 'ping', sig: 'Yours,\nEmend' })) typist.entries.add(...entry);
});
afterEach(async () => {
  await live.finish(live.session.stop());
  expect(live.errors).toEqual([]);
  jest.useRealTimers();
});

const offered = () => live.session.state.offer?.exception;
const runXml = (text, properties = '') =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;

describe.each([
  ['wordApi13', {}],
  ['microsoft365', {}],
  ['microsoft365', { caretKeepsOffset: true, paragraphEventsThrow: true, insertedFormat: 'following' }],
  ['wordApi13', { caretKeepsOffset: true, eventDelivery: 'never' }],
])('on %s with %j', (profile, quirks) => {
  const start = async (options = {}) => (live = await startLive(typist, { profile, quirks, ...options }));

  test('words are corrected as they are finished, and the caret stays', async () => {
    const { word, write } = await start();
    await write('teh sh for H2O is looong in south america, i think. teh');
    const text = 'The shorthand for H<sub>2</sub>O is long in South America, I think. teh';
    expect(word.markup()).toEqual([text]);
    expect(word.user.caret).toEqual({ paragraph: 0, offset: word.paragraphs()[0].length });
  });

  test('Enter finishes a word, and a click elsewhere does not', async () => {
    const { word, write } = await start({ paragraphs: ['old teh', ''] });
    await write('so teh\nuse CO2\n\nso teh');
    word.user.placeCaret(0);
    await write('');
    expect(word.markup()).toEqual(['old teh', 'So the', 'Use CO<sub>2</sub>', '', 'So teh']);
  });

  test('in the middle of old text, only what is typed is corrected', async () => {
    const { word, write } = await start({ paragraphs: ['Teh old adn the teh end'] });
    word.user.placeCaret(0, 12);
    await live.wait();
    await write('teh sh ');
    expect(word.paragraphs()).toEqual(['Teh old adn the shorthand the teh end']);
    expect(word.user.caret.offset).toBe(26);
  });

  test("pasted text and a co-author's are left alone", async () => {
    const { word, write, wait } = await start();
    await write('So ');
    word.user.paste('teh pasted text is long adn it holds H2O too ');
    await wait();
    word.coauthor.insert(0, 3, 'adn ');
    await wait();
    await write('teh ');
    expect(word.markup()).toEqual(['So adn teh pasted text is long adn it holds H2O too the ']);
  });

  test("Word's undo wins, and an exception is offered", async () => {
    const { word, write, wait, session } = await start();
    await write('So teh ');
    word.user.undo();
    await wait();
    expect(offered()).toEqual({ list: 'neverCorrect', word: 'teh' });
    expect(session.state.recent[0].isUndone).toBe(true);
    await write('adn so ');
    expect(word.paragraphs()).toEqual(['So teh and so ']);
  });

  test('an undone subscript is not made again', async () => {
    const { word, write } = await start();
    await write('So H2O ');
    word.user.undo();
    await write('');
    await write('adn CO2 ');
    expect(word.markup()).toEqual(['So H2O and CO<sub>2</sub> ']);
    expect(offered()).toEqual({ list: 'neverCorrect', word: 'H2O' });
  });

  test('retyping wins, but another typo in that place is corrected', async () => {
    const { word, write } = await start();
    await write('A widg. here ');
    await write('\b\b\b\b\bhere teh ');
    expect(offered()).toEqual({ list: 'noCapitalAfter', word: 'widg.' });
    await write('\b\b\b\badn ');
    expect(word.paragraphs()).toEqual(['A widg. here and ']);
  });

  test('a correction that the writer goes on from is never taken back', async () => {
    const { word, write } = await start();
    await write('So teh ');
    await write('\bory ping ');
    await write('\b, ok ');
    expect(word.paragraphs()).toEqual(['So theory pong, ok ']);
  });

  test('text typed after a subscript is not lowered', async () => {
    const { word, write } = await start();
    await write('So CO2 ');
    await write('\b-rich gas CO2 ');
    word.user.type('\b ');
    await write('too ');
    expect(word.markup()).toEqual(['So CO<sub>2</sub>-rich gas CO<sub>2</sub> too ']);
  });

  test('our undo takes one step, also in an earlier paragraph', async () => {
    const { word, write, finish, session } = await start();
    await write('So sh ');
    await write('adn Fe2O3 \nThen teh ');
    expect(session.state.recent.map(({ result }) => toHtml(result))).toEqual([
      'the',
      'Fe<sub>2</sub>O<sub>3</sub>',
      'and',
      'shorthand',
    ]);
    expect(await finish(session.undo())).toBe(true);
    expect(await finish(session.undo())).toBe(true);
    expect(await finish(session.undo(session.state.recent[3].id))).toBe(true);
    await write('end ');
    expect(word.markup()).toEqual(['So sh and Fe2O3 ', 'Then teh end ']);
    expect(offered()).toEqual({ list: 'neverCorrect', word: 'sh' });
  });

  test('a replacement may span paragraphs, and be undone', async () => {
    const { word, write, finish, session } = await start();
    await write('Bye. sig ');
    await write('it is ');
    expect(word.paragraphs()).toEqual(['Bye. Yours,', 'Emend it is ']);
    expect(await finish(session.undo())).toBe(true);
    await write('so');
    expect(word.paragraphs()).toEqual(['Bye. sig it is so']);
  });

  test('it works with Track Changes on', async () => {
    const { word, write } = await start({ paragraphs: ['Old x'] });
    word.quirks.deletedTextInText = true;
    word.user.setTrackChanges(true);
    await write('\bteh sh H2O ');
    expect(word.markup()).toEqual(['Old the shorthand H<sub>2</sub>O ']);
  });
});

describe('on Microsoft 365', () => {
  const start = async (options = {}) => (live = await startLive(typist, options));

  test('a correction takes three syncs, and nothing that spoils undo', async () => {
    const { word, write, wait } = await start();
    await write('So sh teh');
    word.quirks.echoOwnEdits = false;
    const before = word.traffic.length;
    word.user.type(' ');
    await wait(50);
    const batches = word.traffic.slice(before).filter(({ kind }) => kind === 'sync');
    expect(word.paragraphs()).toEqual(['So shorthand the ']);
    expect(batches).toHaveLength(3);
    expect(batches.flatMap(({ calls }) => calls).filter((call) => /Select$|ExpandTo/.test(call))).toEqual([]);
  });

  test('a change of length waits for a pause only until the caret is known to follow', async () => {
    const { word, type, wait } = await start();
    await type('So sh x');
    expect(word.paragraphs()).toEqual(['So sh x']);
    await wait();
    await type(' sh x');
    expect(word.paragraphs()).toEqual(['So shorthand x shorthand x']);
  });

  test.each([
    ['\b\bn ', 'So ten '],
    ['\b', 'So teh'],
    ['\b\b\b\b', 'So '],
    ['end', 'So the end'],
    ['\nx', 'So the '],
  ])('keys %j between the look and the write are kept', async (keys, text) => {
    const { word, write } = await start();
    await write('So teh');
    word.beforeBatch = ({ calls }) => {
      if (!calls.includes('InsertText')) return;
      word.beforeBatch = undefined;
      word.user.type(keys);
    };
    await write(' ');
    expect(word.paragraphs()[0]).toBe(text);
  });

  test("undoing Word's own AutoCorrect wins too", async () => {
    const { word, write, wait } = await start();
    await write('So recieve');
    word.user.type(' ');
    word.user.autoCorrect(3, 10, 'receive');
    await wait();
    word.user.undo();
    await wait();
    expect(offered()).toEqual({ list: 'neverCorrect', word: 'recieve' });
    await write('it ');
    expect(word.paragraphs()).toEqual(['So recieve it ']);
  });

  test('an undone subscript is noticed without more typing', async () => {
    const { word, write, wait } = await start();
    await write('So H2O ');
    word.user.undo();
    await wait();
    expect(offered()).toEqual({ list: 'neverCorrect', word: 'H2O' });
  });

  test('moving down into a short paragraph is not typing', async () => {
    const { word, write, wait } = await start({ paragraphs: ['', 'teh adn '] });
    word.user.placeCaret(0);
    await wait();
    word.user.placeCaret(1);
    await write('');
    await write('so ');
    expect(word.paragraphs()).toEqual(['', 'teh adn so ']);
  });

  test('moving to the next table cell finishes a word', async () => {
    const cell = '<w:tc><w:p/></w:tc>';
    const { word, write, wait } = await start({
      docx: buildDocx({ body: `<w:tbl><w:tr>${cell}${cell}</w:tr></w:tbl><w:p/>` }),
    });
    word.user.placeCaret(0);
    await wait();
    await write('H2O');
    word.user.placeCaret(1);
    await wait();
    expect(word.markup()[0]).toBe('H<sub>2</sub>O');
  });

  test.each([
    ['<w:noProof/>', 'teh H2O ', 'Old teh H2O '],
    ['<w:lang w:val="fr-FR"/>', 'recieve H2O ', 'Old recieve H<sub>2</sub>O '],
    ['<w:lang w:val="tr-TR"/>', 'yer. iyi ', 'Old yer. İyi '],
    ['<w:b/>', 'teh ', '<b>Old the </b>'],
  ])('typing in a run with %s', async (properties, keys, result) => {
    const { word, write } = await start({ docx: buildDocx({ body: `<w:p>${runXml('Old ', properties)}</w:p>` }) });
    await write(keys);
    expect(word.markup()).toEqual([result]);
  });

  test('marks, fields, emoji and repeated words in the paragraph do not mislead it', async () => {
    const field = `<w:fldSimple w:instr="REF teh">${runXml('teh 2')}</w:fldSimple>`;
    const mark = '<w:r><w:footnoteReference w:id="1"/></w:r>';
    const body = `<w:p>${runXml('So teh 😀 ')}${field}${runXml(' ends.')}${mark}</w:p>`;
    const footnotes = '<w:footnote w:id="1"><w:p/></w:footnote>';
    const { word, write } = await start({ docx: buildDocx({ body, footnotes }) });
    await write(' teh teh teh C2H2 “adn” ');
    expect(word.markup()[0]).toMatch(/^So teh 😀 teh 2 ends\..? The the the C<sub>2<\/sub>H<sub>2<\/sub> “and” $/u);
  });

  test('Enter in the middle of a paragraph finishes the word, and the rest stays old text', async () => {
    const { word, write, wait } = await start({ paragraphs: ['So adn old'] });
    word.user.placeCaret(0, 3);
    await wait();
    await write('teh\nteh ');
    expect(word.paragraphs()).toEqual(['So the', 'The adn old']);
  });

  test('the writer wins after going back to an earlier paragraph', async () => {
    const { word, write } = await start();
    await write('So teh\n');
    await write('\b\b\beh CO2\n');
    await write('\b-rich ');
    expect(word.markup()).toEqual(['So teh CO<sub>2</sub>-rich ']);
  });

  test("a correction that Word's undo takes back edit by edit is not redone", async () => {
    const { word, write, wait } = await start({ quirks: { undoStep: 'edit' } });
    await write('So Fe2O3 ');
    word.user.undo();
    await wait();
    await write('adn ');
    expect(word.markup()).toEqual(['So Fe2O<sub>3</sub> and ']);
  });

  test('a later word takes a correction back, and off the list', async () => {
    const { word, write, session } = await start();
    await write('When i ');
    expect(word.paragraphs()).toEqual(['When I ']);
    await write('= 1 ');
    expect(word.paragraphs()).toEqual(['When i = 1 ']);
    expect(session.state).toMatchObject({ recent: [] });
    expect(offered()).toBeUndefined();
  });

  test('a new entry fires on the next word, and not on the last', async () => {
    const { word, write, session } = await start();
    await write('So zz ');
    typist.entries.add('zz', 'sleep');
    session.rulesChanged();
    await write('zz ');
    expect(word.paragraphs()).toEqual(['So zz sleep ']);
  });

  test('each finished word is reported once, and can be replaced', async () => {
    const { word, write, words, finish, session } = await start();
    await write('So teh sklof, at www.example.org came\nand');
    expect(words.map(({ text }) => text)).toEqual(['So', 'the', 'sklof', 'at', 'came']);
    expect(await finish(session.replaceWord(words[2], 'folks'))).toBe(true);
    expect(word.paragraphs()[0]).toBe('So the folks, at www.example.org came');
    expect(await finish(session.replaceWord(words[2], 'folks'))).toBe(false);
    expect(await finish(session.undo())).toBe(true);
    expect(word.paragraphs()[0]).toContain('sklof');
  });

  test('undo is refused once the correction is gone', async () => {
    const { word, write, finish, session } = await start();
    await write('So teh ');
    word.coauthor.replace(0, 3, 6, 'a');
    expect(await finish(session.undo())).toBe(false);
    expect(word.paragraphs()).toEqual(['So a ']);
  });

  test('a failure is reported once, and typing goes on', async () => {
    const { word, write, errors } = await start();
    word.failAt({ edit: 0 });
    await write('So teh ');
    expect(errors.splice(0)).toHaveLength(1);
    await write('adn ');
    expect(word.paragraphs()).toEqual(['So teh and ']);
  });

  test('once stopped it reads nothing, and what is typed meanwhile is old text', async () => {
    const { word, write, finish, session } = await start();
    await finish(session.stop());
    const { syncCount } = word;
    await write('So teh ');
    expect(word.syncCount).toBe(syncCount);
    await finish(session.start());
    await write('adn ');
    expect(word.paragraphs()).toEqual(['So teh and ']);
  });

  test('it holds on to few paragraphs, however many are typed', async () => {
    const { word, type, wait } = await start();
    await type('Ok\n'.repeat(30));
    await wait();
    expect(word.trackedObjects).toBeLessThan(12);
  });
});
