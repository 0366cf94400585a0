import fc from 'fast-check';
import { startLive } from './live-support';
import { typistWith } from './support';

const RUNS = 8 * Number(process.env.FUZZ_SCALE ?? 1);
/** What each word may end up as, other than itself. None of the results is a word that gets typed. */
const WORDS = {
  teh: 'the',
  adn: 'and',
  sh: 'shorthand',
  looong: 'long',
  untill: 'until',
  H2O: 'H<sub>2</sub>O',
  CO2: 'CO<sub>2</sub>',
  monday: 'Monday',
  TWo: 'Two',
  salt: 'salt',
  pump: 'pump',
};
const AS_TYPED = new Map(Object.entries(WORDS).map(([typed, result]) => [result, typed]));
const OLD = 'Old teh H2O | old adn';
const THEIRS = 'wiht ';

let typist;
beforeAll(async () => {
  typist = await typistWith({ switches: { sentenceCapital: false } });
  typist.entries.add('sh', 'shorthand');
  typist.entries.add('looong', 'long');
});
afterEach(() => jest.useRealTimers());

const stroke = fc.record({
  word: fc.constantFrom(...Object.keys(WORDS)),
  // A slip that is taken back, and then what finishes the word.
  ending: fc.constantFrom(' ', ' ', ' ', ', ', '. ', '\n', 'x\b ', ' q\b'),
  // A word whose correction keeps its length, typed first and then rubbed out.
  falseStart: fc.constantFrom('', '', '', 'teh ', 'CO2 ', 'monday '),
  gap: fc.constantFrom(0, 5, 30, 90, 200),
  pause: fc.constantFrom(0, 0, 0, 600, 1_500),
  coauthor: fc.constantFrom('none', 'none', 'none', 'none', 'above', 'here'),
});
const scenario = fc.record({
  strokes: fc.array(stroke, { minLength: 4, maxLength: 14, size: 'max' }),
  isMidParagraph: fc.boolean(),
  isTracked: fc.boolean(),
  eventDelays: fc.array(fc.constantFrom([0], [0], [400], [0, 50], [1_500], []), { minLength: 1, maxLength: 4 }),
  // How long a batch takes to reach Word and to come back, so that keys land between the look and the write.
  latencies: fc.array(fc.constantFrom(0, 0, 10, 60, 150), { minLength: 1, maxLength: 5 }),
  quirks: fc.record({
    echoOwnEdits: fc.boolean(),
    nullUniqueLocalId: fc.boolean(),
    idMovesToNewParagraph: fc.boolean(),
    deletedTextInText: fc.boolean(),
    insertedFormat: fc.constantFrom('preceding', 'following', 'none'),
  }),
});

function cycling(values) {
  let next = 0;
  return () => values[next++ % values.length];
}

describe.each([
  ['wordApi13', false],
  ['wordApi13', true],
  ['microsoft365', false],
  ['microsoft365', true],
])('on %s, with the caret quirk %s', (profile, caretKeepsOffset) => {
  test(
    'no typed character is lost, doubled or moved, and nothing loops',
    async () => {
      let corrections = 0;
      const property = fc.asyncProperty(scenario, async ({ strokes, isMidParagraph, isTracked, quirks, ...timing }) => {
        const [head, tail] = isMidParagraph ? OLD.split('|') : [OLD, ''];
        const start = isMidParagraph ? head : `${head} `;
        const options = { profile, quirks: { ...quirks, caretKeepsOffset }, paragraphs: ['Theirs', start + tail] };
        const { word, session, errors, type, wait, finish } = await startLive(typist, options);
        word.user.placeCaret(1, start.length);
        word.user.setTrackChanges(isTracked);
        word.events.delays = cycling(timing.eventDelays);
        const latency = cycling(timing.latencies);
        word.beforeBatch = word.afterBatch = () => new Promise((arrive) => setTimeout(arrive, latency()));

        const expected = ['Theirs', start];
        for (const { word: typed, falseStart, ending, gap, pause, coauthor } of strokes) {
          await type(falseStart + '\b'.repeat(falseStart.length) + typed + ending, gap);
          const [line, ...rest] = (typed + ending.replace(/.[\b]/, '')).split('\n');
          expected.push(expected.pop() + line, ...rest);
          // Old text lies between theirs and ours. Side by side, no snapshot could tell them apart.
          const theirs = { above: 0, here: 1 }[coauthor];
          if (theirs !== undefined) {
            word.coauthor.insert(theirs, 0, THEIRS);
            expected[theirs] = THEIRS + expected[theirs];
          }
          await wait(pause);
        }
        await wait(8_000);
        const writes = word.traffic.filter(({ edits }) => edits > 0).length;
        const { syncCount } = word;
        await wait(5_000);
        expect(word.traffic.filter(({ edits }) => edits > 0)).toHaveLength(writes);
        expect(writes).toBeLessThanOrEqual(3 * strokes.length);
        expect(word.syncCount - syncCount).toBeLessThanOrEqual(5);

        // A last key shows where the caret is.
        word.user.type('#');
        expected.push(`${expected.pop()}#${tail}`);
        const asTyped = (line) => line.replace(/[^\s,.#]+/g, (token) => AS_TYPED.get(token) ?? token);
        expect(word.markup().map(asTyped)).toEqual(expected);
        expect(word.markup()[1].replaceAll(THEIRS, '').startsWith(start)).toBe(true);
        expect(word.markup().at(-1).endsWith(`#${tail}`)).toBe(true);
        expect(errors).toEqual([]);
        corrections += session.state.recent.length;
        word.beforeBatch = word.afterBatch = undefined;
        await Promise.all([finish(session.stop()), wait(1_000)]);
      });
      await fc.assert(property, { seed: 2026, numRuns: RUNS, endOnFailure: true });
      expect(corrections).toBeGreaterThan(2 * RUNS);
    },
    30_000 * RUNS,
  );
});
