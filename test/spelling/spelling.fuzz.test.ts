import fc from 'fast-check';
import { createParagraph, InputError, scanParagraph } from '../../src/core';
import {
  damerauDistance,
  dictionaryFromHunspell,
  dictionaryFromList,
  Speller,
  spellingStage,
} from '../../src/spelling';
import { WordGraph } from '../../src/spelling/dictionary/word-graph';
import { DistanceFrom } from '../../src/spelling/distance';
import { DUTCH, englishSpeller, spellerOf, terms } from './support';

const runs = (count) => ({ seed: 6, numRuns: count * Number(process.env.FUZZ_SCALE ?? 1) });
const stringOf = (units, maxLength, minLength = 0) =>
  fc.string({ unit: fc.constantFrom(...units), minLength, maxLength, size: 'max' });
const AWKWARD = [..."abxeTs '’-.\t1İßﬃ…\u0301\u00adµж水", '😀', '\ud800', 'the ', "'s", '\uFFFC'];

function orInputError(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

test('the bit-parallel distance is the Damerau distance', () => {
  const fast = new DistanceFrom();
  const property = fc.property(stringOf('abc', 36), stringOf('abc', 36), (typed, word) => {
    fast.reset(typed);
    expect(fast.to(word)).toBe(damerauDistance(typed, word));
  });
  fc.assert(property, runs(500));
  expect(damerauDistance('acbdxf', 'abcdef')).toBe(2);
});

test('a word graph holds its words, and finds exactly those one edit away', () => {
  const word = stringOf('abc', 5, 1);
  const property = fc.property(fc.uniqueArray(word, { maxLength: 40, size: 'max' }), word, (words, query) => {
    const graph = WordGraph.of(words);
    expect(graph.has(query)).toBe(words.includes(query));
    expect(graph.near(query).sort()).toEqual(words.filter((each) => damerauDistance(query, each) === 1).sort());
  });
  fc.assert(property, runs(300));
});

test('every word of a small dictionary that is one edit away is found', () => {
  const word = stringOf('abkso', 6, 1);
  const property = fc.property(
    fc.uniqueArray(word, { minLength: 1, maxLength: 30, size: 'max' }),
    word,
    (words, query) => {
      const found = terms(spellerOf(words.join('\n')).suggest(query, { top: 50, maxDistance: 1 }));
      expect(found).toEqual(expect.arrayContaining(words.filter((each) => damerauDistance(query, each) <= 1)));
    },
  );
  fc.assert(property, runs(40));
});

test('any text gets an answer, and segmenting changes only spaces', () => {
  const speller = englishSpeller();
  const stages = [spellingStage(speller)];
  const property = fc.property(stringOf(AWKWARD, 30), (text) => {
    for (const { score } of speller.suggest(text)) expect(score).toBeGreaterThanOrEqual(0);
    expect(speller.segment(text).replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
    for (const corrected of [speller.correct(text), speller.correctCompounds(text)]) {
      expect(corrected.replace(/[^.\t1水]/g, '')).toBe(text.replace(/[^.\t1水]/g, ''));
    }
    const paragraphs = [createParagraph(text)];
    const findings = scanParagraph(paragraphs[0], stages, { mode: 'document', paragraphs });
    expect(findings.filter(({ certainty }) => certainty !== 'suggested')).toEqual([]);
  });
  fc.assert(property, runs(150));
});

test('a list is refused clearly, or knows its words after saving too', () => {
  const property = fc.property(stringOf([...AWKWARD, '\n', '\n', ',', '"', ' 12'], 20), (text) => {
    const dictionary = orInputError(() => dictionaryFromList(text.toWellFormed()));
    if (!dictionary) return;
    const speller = Speller.load(new Speller([dictionary]).save());
    for (let id = 0; id < dictionary.size; id++) expect(speller.knows(dictionary.data.terms.at(id))).toBe(true);
  });
  fc.assert(property, { ...runs(100), examples: [['İ\u0301']] });
});

test('a Hunspell pair is read or refused clearly', () => {
  const field = stringOf('AB0Y1a/[]^.\\(-', 4, 1);
  const line = fc.tuple(
    fc.constantFrom('SFX A', 'PFX B', 'AF', 'FLAG', 'NEEDAFFIX'),
    fc.array(field, { maxLength: 4 }),
  );
  const property = fc.property(fc.array(line), (lines) => {
    const aff = lines.map(([start, fields]) => [start, ...fields].join(' ')).join('\n');
    expect(orInputError(() => dictionaryFromHunspell('2\naa/AB\nwater', aff))?.size ?? 1).toBeGreaterThan(0);
  });
  fc.assert(property, runs(300));
});

test('a changed byte in an index is noticed', () => {
  const saved = spellerOf(DUTCH).save();
  const property = fc.property(fc.nat(saved.length - 1), fc.integer({ min: 1, max: 255 }), (offset, change) => {
    const bytes = saved.map((byte, index) => (index === offset ? byte ^ change : byte));
    expect(() => Speller.load(bytes)).toThrow(InputError);
  });
  fc.assert(property, runs(200));
});
