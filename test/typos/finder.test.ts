import { loadDataFile } from '../../src/node/data-files';
import { loadTyposStage, typoRuleSummaries } from '../../src/typos';
import { correct, find } from '../support/correct';

let safe;
let expanded;
beforeAll(async () => {
  safe = [await loadTyposStage(loadDataFile, 'safe')];
  expanded = [await loadTyposStage(loadDataFile, 'expanded')];
});
const certainties = (html, options = {}) => find(safe, html, options).map(({ certainty }) => certainty);
const marked = (language) => ({ languages: [{ start: 0, end: 1_000, language }] });

test.each([
  ['We recieve teh seperate samples.', 'We receive the separate samples.'],
  ['Teh end. Becuase, "Wiht care."', 'The end. Because, "With care."'],
  ['Teh DNA broke. Woudl John see teh H2O?', 'The DNA broke. Would John see the H2O?'],
  ['READ TEH MANUAL FIRST.', 'READ THE MANUAL FIRST.'],
  ['It says READ TEH MANUAL here.', 'It says READ THE MANUAL here.'],
  ['A well-recieved and <b>definately</b> good one', 'A well-received and <b>definitely</b> good one'],
  ['It came in Febuary to the Enviornment Agency.', 'It came in February to the Environment Agency.'],
  ['It doesnt, “it doesnt”', 'It doesn’t, “it doesn’t”'],
  ["The goverment's plan", "The government's plan"],
  ['我们recieve了', '我们receive了'],
  [
    'recieve seperate definately occured untill accomodate acheive beleive adress',
    'receive separate definitely occurred until accommodate achieve believe address',
  ],
])('corrects %s', (html, result) => {
  expect(correct(safe, html)).toBe(result);
});

test.each([
  'The ADN course, and DNA or ADN, is full.',
  'The colour and color of the centre, analysed or analyzed.',
  'Ask Mr. Teh or Ann Teh. Teh et al. agree. Teh (2019) too. Teh, A. wrote it.',
  'The environ- ment of recie- vers, and -recieve',
  'They wrote recieve [sic] and “seperate” (sic).',
  'We grew <i>Bacillus previus</i> there.',
  'In x<sub>teh</sub>, teh2, teh_x, myTeh, tehé, d’adn and www.teh.org/adn',
])('leaves %s', (html) => expect(certainties(html)).toEqual([]));

test.each([
  'It went to the Goverment Office.',
  'It was the projet de loi of that year.',
  'Projet Manhattan was secret.',
  'Teh and Smith agree.',
  'It is in the RECIEVE buffer.',
  'The teh-type of it',
  'We saw <i>previus</i> there.',
  'See the temperatur. table.',
])('only suggests in %s', (html) => expect(certainties(html)).toEqual(['suggested']));

describe('language', () => {
  const french = 'Nous avons un exemple de ce projet dans la ville.';

  test('a mark decides', () => {
    expect(certainties('We recieve it.', marked('fr-FR'))).toEqual([]);
    expect(certainties('Kaksi kolme recieve viisi kuusi yksi nolla sata tuhat', marked('en-GB'))).toEqual(['certain']);
  });

  test('without one the words decide, and text too short to tell is English', () => {
    expect(certainties(french)).toEqual([]);
    expect(certainties('Kaksi kolme recieve viisi kuusi yksi nolla sata tuhat')).toEqual([]);
    expect(certainties('recieve')).toEqual(['certain']);
  });

  test('foreign words under an English mark are only suggested', () => {
    expect(certainties(french, marked('en-US'))).toEqual(['suggested', 'suggested']);
  });
});

test('expanded mode adds short entries, and suggests those with several fixes', () => {
  const text = 'It is tje one wich we need.';
  expect(correct(safe, text, { acceptSuggestions: true })).toBe(text);
  expect(correct(expanded, text)).toBe('It is the one wich we need.');
  expect(find(expanded, text)[1]).toMatchObject({ certainty: 'suggested', alternatives: [expect.any(Array)] });
});

test.each(typoRuleSummaries())('the examples of $id hold', ({ id, examples }) => {
  for (const [input, result] of examples.changes) {
    expect(correct(safe, input, { acceptSuggestions: true })).toBe(result);
    expect(find(safe, input)[0].rule).toBe(id);
  }
  for (const input of examples.leaves) expect(find(safe, input)).toEqual([]);
});

test('a heading that is too short to tell is only suggested in a document of another language', () => {
  const others = ['Die Anlage ist nicht mehr in Betrieb.', 'Das ist auch der Grund für den Umbau.'];
  expect(certainties('Adresse', { others, ...marked('en-US') })).toEqual(['suggested']);
  expect(certainties('This is teh end', { others })).toEqual(['certain']);
  expect(certainties('Adresse', { others: ['The plant is shut.'] })).toEqual(['certain']);
});
