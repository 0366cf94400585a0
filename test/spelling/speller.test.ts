import { loadDataFile } from '../../src/node/data-files';
import { dictionaryFromList, loadSpeller, Speller } from '../../src/spelling';
import { DUTCH, englishSpeller, spellerOf, terms } from './support';

const english = englishSpeller();

describe('with the built-in dictionary', () => {
  test.each([
    ['sklof', 'folks'],
    ['tsetign', 'testing'],
    ['haedhpoesn', 'headphones'],
    ['hillo', 'hello'],
    ['goobye', 'goodbye'],
    ['vapuor', 'vapour'],
    ['qeoqle', 'people'],
    ['nolij', 'knowledge'],
    ['enuf', 'enough'],
    ['alot', 'a lot'],
    ['dont', "don't"],
    ['teachr’s', 'teacher’s'],
    ['denitrificaton', 'denitrification'],
    ['cyclopetenone', 'cyclopentenone'],
    ['lundon', 'London'],
    ['Wich', 'Which'],
    ['THIER', 'THEIR'],
    ['water', 'water'],
    ['alkyne', 'alkyne'],
  ])('%s gives %s first', (typed, word) => expect(english.best(typed)).toBe(word));

  test('it loads through a data loader', async () => {
    expect((await loadSpeller(loadDataFile, { language: 'en-US' })).best('vapuor')).toBe('vapor');
  });

  test('a region limits what is suggested, but not what is known', () => {
    expect(terms(english.suggest('colur', { language: 'en-GB', top: 10 }))).not.toContain('color');
    expect(terms(english.suggest('colur', { language: 'en-US', top: 10 }))).not.toContain('colour');
    expect(english.knows('colour', { language: 'en-US' })).toBe(true);
  });

  test('scientific words and possessives are known, and slips are not', () => {
    const known = ['anammox', 'centrifugation', 'methylimidazole', 'reactor’s', 'London'];
    expect(known.filter((word) => !english.knows(word))).toEqual([]);
    expect(['concensus', 'curch', 'constructer'].filter((word) => english.knows(word))).toEqual([]);
  });

  test('an offensive word is known but never offered for another', () => {
    expect(english.knows('bullshit')).toBe(true);
    expect(terms(english.suggest('bullshitt', { top: 20 }))).not.toContain('bullshit');
  });

  test('suggestions come best first, with their figures', () => {
    const suggestions = english.suggest('recieve', { top: 40 });
    const scores = suggestions.map(({ score }) => score);
    expect(new Set(terms(suggestions)).size).toBe(40);
    expect(suggestions[0]).toMatchObject({ term: 'receive', distance: 1 });
    expect(suggestions[0].frequency).toBeGreaterThan(1000);
    expect(scores).toEqual([...scores].sort((a, b) => b - a));
    expect(scores.reduce((sum, score) => sum + score)).toBeLessThanOrEqual(1 + 1e-9);
  });

  test('a maximum distance leaves out the rest', () => {
    expect(terms(english.suggest('fone', { maxDistance: 2 }))).toContain('phone');
    expect(english.suggest('fone', { maxDistance: 1 }).map(({ distance }) => distance)).toEqual([1, 1, 1]);
    expect(english.suggest('fone', { maxDistance: 0 })).toEqual([]);
  });

  test('neighbours decide between close words', () => {
    expect(english.best('peice', { after: 'of' })).toBe('piece');
    expect(english.best('peice', { before: 'lasting', after: 'treaty' })).toBe('peace');
  });

  test('lists go in one call', () => {
    expect(english.bestAll(['teh', '', '42'])).toEqual(['the', undefined, undefined]);
    expect(english.suggestAll(['teh', 'wich'], { top: 1 }).map(terms)).toEqual([['the'], ['which']]);
  });
});

describe('text', () => {
  test.each([
    ['Special relatvity was orignally proposed', 'Special relativity was originally proposed'],
    ['“Becuase,” she siad  (twice).', '“Because,” she said  (twice).'],
    ['THE QIUCK FOX', 'THE QUICK FOX'],
    ['Ask Einstien about MLSS, CO2 and www.exmple.com/teh.', 'Ask Einstien about MLSS, CO2 and www.exmple.com/teh.'],
  ])('corrects %s', (text, corrected) => expect(english.correct(text)).toBe(corrected));

  test.each([
    ['whereis th elove', 'where is the love'],
    ['Readthis messa ge, despite thehorible speling!', 'Read this message, despite the horrible spelling!'],
    ['He may be in to see an ox.', 'He may be in to see an ox.'],
  ])('splits and joins %s', (text, corrected) => expect(english.correctCompounds(text)).toBe(corrected));

  test.each([
    ['thequickbrownfoxjumpsoverthelazydog', 'the quick brown fox jumps over the lazy dog'],
    ['Thepumpfailed,sowewaited12hours.', 'The pump failed, so we waited 12 hours.'],
    ['', ''],
  ])('segments %s', (text, segmented) => expect(english.segment(text)).toBe(segmented));
});

describe('learning', () => {
  test('an added word is known and suggested at once, and counts add up', () => {
    const speller = englishSpeller();
    expect(speller.knows('flumberg')).toBe(false);
    speller.addWord('flumberg', 5);
    expect(speller.best('flumbreg')).toBe('flumberg');
    speller.addWord('flumberg', 2);
    expect(speller.suggest('flumbreg')[0].frequency).toBe(7);
    expect(english.knows('flumberg')).toBe(false);
  });

  test('a bad word or count is refused', () => {
    expect(() => new Speller().addWord('two\nlines')).toThrow('control character');
    expect(() => new Speller().addWord('word', NaN)).toThrow('above 0');
  });

  test('a list or a text trains it, and a text teaches neighbours too', () => {
    const speller = new Speller();
    speller.train(['__proto__', 'sludge', '']);
    speller.train('The red pump failed. A big pomp began. '.repeat(20));
    expect(speller.bestAll(['__prot__', 'sluge', 'teh'])).toEqual(['__proto__', 'sludge', 'the']);
    expect(speller.correct('red pmp, big pmp')).toBe('red pump, big pomp');
  });
});

describe('options', () => {
  test.each([
    ['qwerty', 'bakd', 'bald', 'band'],
    ['azerty', 'bakm', 'bakl', 'bakv'],
    ['qwertz', 'bazm', 'bahm', 'bakm'],
    ['colemak', 'bafm', 'bapm', 'bakm'],
    ['dvorak', 'bahm', 'badm', 'bakm'],
    [['ёжз', 'ыэю'], 'пожар', 'позар', 'покар'],
  ])('on %s, a neighbouring key is a smaller slip', (keyboard, typed, near, far) => {
    const scoreOn = (layout) =>
      spellerOf(`${near} 5\n${far} 5`, { keyboard: layout })
        .suggest(typed)
        .find(({ term }) => term === near).score;
    expect(scoreOn(keyboard)).toBeGreaterThan(scoreOn('none'));
  });

  test('an unknown keyboard is refused, and the speller stays as it was', () => {
    const speller = spellerOf('water');
    expect(() => speller.configure({ keyboard: 'constructor' })).toThrow('There is no keyboard "constructor"');
    speller.configure({ dyslexia: true });
    expect(speller.best('watr')).toBe('water');
  });

  test.each([
    ['bady', 'baby'],
    ['dlack', 'black'],
    ['rhaet', 'heart'],
  ])('the dyslexia switch favours %s → %s', (typed, word) => {
    const scoreOf = (speller) => speller.suggest(typed, { top: 10 }).find(({ term }) => term === word).score;
    expect(scoreOf(englishSpeller({ dyslexia: true }))).toBeGreaterThan(scoreOf(english));
  });

  test('the distance can be replaced', () => {
    const speller = spellerOf('cart 5\ncat 5', {
      distance: (typed, word) => 10 * Math.abs(typed.length - word.length),
    });
    expect(speller.suggest('cet', { maxDistance: 5 })).toMatchObject([{ term: 'cat', distance: 0 }]);
  });

  test('the tokenizer can be replaced', () => {
    const tokenizer = (text) => [...text.matchAll(/\S+/g)].map((m) => ({ start: m.index, end: m.index + m[0].length }));
    expect(spellerOf('x-ray\nrat', { tokenizer }).correct('x-rat')).toBe('x-ray');
    expect(spellerOf('x-ray\nrat').correct('x-rat')).toBe('x-rat');
  });
});

describe('other languages', () => {
  test('several are loaded at once, and a call can keep to one', () => {
    const speller = englishSpeller();
    speller.addDictionary(dictionaryFromList(DUTCH, { language: 'nl-NL' }));
    expect(speller.languages).toEqual(['en', 'nl']);
    expect(speller.bestAll(['zuurstoff', 'oxygin'])).toEqual(['zuurstof', 'oxygen']);
    expect(speller.knows('oxygen', { language: 'nl' })).toBe(false);
  });

  test('accents and other alphabets work', () => {
    expect(spellerOf('élevé\nélève\nécole', { language: 'fr' }).best('Ecole')).toBe('École');
    expect(spellerOf('élève', { language: 'fr' }).knows('eleve')).toBe(false);
    expect(spellerOf('élève', { language: 'fr' }).knows('élève'.normalize('NFD'))).toBe(true);
    expect(spellerOf('привет\nмолоко\nмир', { language: 'ru' }).correct('Првиет, малоко!')).toBe('Привет, молоко!');
  });
});
