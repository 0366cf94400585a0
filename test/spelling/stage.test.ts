import { applyToRichText, createParagraph } from '../../src/core';
import { dictionaryFromList, spellingStage } from '../../src/spelling';
import { correct, find } from '../support/correct';
import { DUTCH, englishSpeller } from './support';

const speller = englishSpeller();
const stages = [spellingStage(speller, { isScientificToken: (word) => word === 'mbar' })];
const flagged = (html, options = {}, using = stages) => find(using, html, options).map(({ text }) => text);
const accepted = (html, options = {}, using = stages) => correct(using, html, { acceptSuggestions: true, ...options });
const marked = (text, language) => ({ languages: [{ start: 0, end: text.length, language }] });

test('an unknown word gets three choices, and is never certain', () => {
  const text = 'We mesured the flow.';
  const policy = { rules: new Map([['spelling/unknown-word', 'certain']]) };
  const [finding, ...others] = find(stages, text, { policy });
  const choices = [finding.edits, ...finding.alternatives].map(
    (edits) => applyToRichText(createParagraph(text), edits).text,
  );
  expect(others).toEqual([]);
  expect(finding).toMatchObject({
    text: 'mesured',
    certainty: 'suggested',
    database: 'spelling',
    rule: 'unknown-word',
  });
  expect(new Set(choices).size).toBe(3);
  expect(choices[0]).toBe('We measured the flow.');
});

test('it keeps capitals, formatting and the kind of apostrophe', () => {
  expect(accepted('Becuase it’s <b>realy</b> wet, we dont go.')).toBe('Because it’s <b>really</b> wet, we don’t go.');
});

test('a poor speller’s English is still English', () => {
  expect(accepted('my frend and I whent to the libary becos we wantid sumthing to read')).toBe(
    'my friend and I went to the library because we wanted something to read',
  );
});

test.each([
  ['formulas', 'We added NaOH, H2SO4 and K<sub>obs</sub> to the tank.'],
  ['units', 'The pressure in mbar is near 5 mmhg or 3 μmol.'],
  ['acronyms', 'The MLSS and the qPCR results agree.'],
  ['names', 'Thanks to Zhaolin. Wolkers et al. and Meyr (2019) agree. Zhaolin left.'],
  ['species', 'We grew A. thaliana with <i>Bacilus wiedmannii</i> in the soil.'],
  ['coinages', 'The nonbiodegradable and resolubilized parts were ultrasonicated.'],
  ['addresses', 'Write to jhon@exmple.com or open reslts.csv now.'],
  ['other scripts', 'The word молоко means milk, as does 牛奶.'],
  ['the other side’s spellings', 'The color of the vapour is grey or gray.'],
])('it leaves %s', (_, html) => expect(flagged(html)).toEqual([]));

test('it leaves protected text', () => {
  expect(flagged('We mesured it.', { protectedSpans: [{ start: 3, end: 10, reason: 'code' }] })).toEqual([]);
});

test('it leaves a word that the document uses again and again', () => {
  expect(flagged('The flumbet is full.', { others: ['One flumbet leaks.'] })).toEqual(['flumbet']);
  expect(flagged('The flumbet is full.', { others: ['One flumbet leaks.', 'Both flumbets are old.'] })).toEqual([]);
});

test('the user’s words are accepted and suggested, without changing the speller', () => {
  const own = [spellingStage(speller, { words: ['flumberg', '', 'x'.repeat(100)] })];
  expect(accepted('The flumberg and the flumbreg.', {}, own)).toBe('The flumberg and the flumberg.');
  expect(speller.knows('flumberg')).toBe(false);
});

describe('languages', () => {
  const dutch = 'Het water bevat weinig zuurstoff en veel stikstof.';

  test('text in a language that isn’t loaded is left, by its mark or by its words', () => {
    expect(flagged('We mesured it.', marked('We mesured it.', 'de-DE'))).toEqual([]);
    expect(flagged(dutch)).toEqual([]);
    expect(flagged(dutch, marked(dutch, 'en-US'))).toEqual([]);
    expect(flagged('Les résultats montrent une augmentation importante de la concentration dans les eaux.')).toEqual(
      [],
    );
    expect(flagged('Resultaten', { others: [dutch] })).toEqual([]);
  });

  test('a loaded language is checked with its own dictionary', () => {
    const both = englishSpeller();
    both.addDictionary(dictionaryFromList(DUTCH, { language: 'nl' }));
    expect(accepted(dutch, {}, [spellingStage(both)])).toBe(dutch.replace('stoff', 'stof'));
    expect(accepted('The water has little oxygin in the summer.', {}, [spellingStage(both)])).toContain('oxygen');
  });

  test('US or UK goes by the mark, or by the document’s own spellings', () => {
    const text = 'The vapuor rose.';
    const british = ['The colour of the centre.', 'Its behaviour was analysed.'];
    expect(accepted(text, marked(text, 'en-US'))).toBe('The vapor rose.');
    expect(accepted(text, marked(text, 'en-GB'))).toBe('The vapour rose.');
    expect(accepted(text, { others: ['The color changed.'] })).toBe('The vapor rose.');
    expect(accepted(text, { others: british, ...marked(text, 'en-US') })).toBe('The vapour rose.');
  });
});
