import { applyToRichText, createParagraph, toHtml } from '../../src/core';
import { formulaEdits, isScientificToken } from '../../src/science';
import { find } from '../support/correct';
import { fix, flat, html, STAGES, suggestions } from './support';

describe('letter case', () => {
  test.each([
    ['Co2 emissions rose', 'CO{2} emissions rose'],
    ['Add h2o and h2so4.', 'Add H{2}O and H{2}SO{4}.'],
    ['in 0.9% NACL', 'in 0.9% NaCl'],
    ['ca2+ and so42- in solution', 'Ca^{2+} and SO{4}^{2-} in solution'],
    ['pm10 concentrations', 'PM{10} concentrations'],
    ['ca(oh)2 slurry', 'Ca(OH){2} slurry'],
    ['co₂ emissions', 'CO₂ emissions'],
    ['5 KW, 10KV, 0.4 Mpa, 5 mg/l, 50 hz, 85 db(A)', '5 kW, 10kV, 0.4 MPa, 5 mg/L, 50 Hz, 85 dB(A)'],
    ['40 Km2 and 5 m3/D', '40 km^{2} and 5 m^{3}/d'],
  ])('%s is corrected', (input, expected) => expect(fix(input)).toBe(html(expected)));

  test.each([
    'the KW test',
    'Kv channels',
    '12 db/db mice',
    'at 3 mpa·s',
    'HCL Technologies',
    'a GPA of 3',
    'NOX activity',
  ])('%s stays', (input) => expect(fix(input)).toBe(input));

  test('a small l is only questioned in a document that uses it throughout', () => {
    const others = ['Add 5 ml.', 'Take 20 µl.'];
    expect(fix('5 mg/l', { others })).toBe('5 mg/l');
    expect(suggestions('5 mg/l', { others })).toEqual(['mg/L']);
  });
});

describe('suggestions', () => {
  test.each([
    ['O2- forms', ['O{2}^{-}', 'O^{2-}']],
    ['VO2+ forms', ['VO{2}^{+}', 'VO^{2+}']],
    ['Fe(OH)2+ forms', ['Fe(OH){2}^{+}', 'Fe(OH)^{2+}']],
    ['IC50, LD50, Vmax, Km and R2', ['IC{50}', 'LD{50}', 'V{max}', 'K{m}', 'R^{2}']],
    ['We saw H2.', ['H{2}']],
    ['the Co2 figure', ['CO{2}']],
    ['a flow of 500 M3/d', ['m^{3}']],
  ])('%s', (input, expected) => {
    expect(fix(input)).toBe(input);
    expect(suggestions(input)).toEqual(expected.map(html));
  });

  test('code is no negative quantity', () => expect(find(STAGES, 'x=sqrt(-1.0/d2)')).toEqual([]));
});

describe("the author's scripts", () => {
  test.each([
    ['H{2}SO4', 'H{2}SO{4}'],
    ['SO4^{2-}', 'SO{4}^{2-}'],
    ['H₂SO4', 'H₂SO{4}'],
    ['SO² and 5 m₂', 'SO{2} and 5 m^{2}'],
    ['as CO2^{12} does', 'as CO{2}^{12} does'],
    ['in H2O^{2}', 'in H{2}O^{2}'],
    ['in H2O²', 'in H{2}O²'],
  ])('%s is completed', (input, expected) => expect(fix(input)).toBe(html(expected)));

  test.each(['SO₄²⁻ at 5 mg L⁻¹', 'CO^{2}', 'H² and R²', 'Fe{3}+', '10⁶ cells', 'O²⁻'])('%s stays', (input) => {
    expect(fix(input)).toBe(html(input));
    expect(suggestions(input)).toEqual([]);
  });

  test('they choose between two readings', () => expect(suggestions('O2^{-}')).toEqual([html('O{2}^{-}')]));
});

describe('the rest of the document', () => {
  test('a token that the author formatted is suggested where it stands flat, and never certain', () => {
    const others = [html('The constant K{eq} and the time T{1}.')];
    expect(suggestions('Keq rose with T1, not T12.', { others })).toEqual([html('K{eq}'), html('T{1}')]);
    expect(fix('Keq rose.', { others })).toBe('Keq rose.');
  });

  test('citations and English words teach nothing', () => {
    const others = [html('Smith^{2} found A{s} and I{n} in 1^{st} place.')];
    expect(suggestions('As Smith2 said. In the 1st.', { others })).toEqual([]);
  });

  test('its words make a doubtful token surer, or less sure', () => {
    expect(fix('Then N2 was used.')).toBe('Then N2 was used.');
    expect(fix('Then N2 was used.', { others: ['The line carries nitrogen.'] })).toBe(html('Then N{2} was used.'));
    const others = ['Nitrogen rates were N0, N1 and N3.'];
    expect(find(STAGES, 'Then N2 was used.', { others })).toEqual([]);
  });

  test('a paragraph can teach if a symbol in it recurs', () => {
    const paragraphs = ['Here Keq is low.', 'So Keq rose.', 'Only Tg here.', 'It is. It was.'].map((text) =>
      createParagraph(text),
    );
    const context = { mode: 'document', paragraphs };
    expect(paragraphs.map((paragraph) => STAGES[0].learnsFrom(paragraph, context))).toEqual([true, true, false, false]);
  });
});

describe('formulaEdits', () => {
  const force = (text, start = 0, end = text.length) => {
    const paragraph = createParagraph(text);
    return toHtml(applyToRichText(paragraph, formulaEdits(paragraph, { start, end })));
  };

  test.each([
    'H{5}N{1}',
    'C{60}',
    'Xq{2}Z{3}',
    'Fe^{3+}',
    'E^{2+}',
    'AB{4}^{2-}',
    '2H{2} + O{2} → 2H{2}O',
    '^{13}CO{2}',
    'NO{3}-N',
    '^{235}U',
  ])('reads %s', (expected) => expect(force(flat(expected))).toBe(html(expected)));
  test('puts the case of a known formula right', () => expect(force('h2so4')).toBe(html('H{2}SO{4}')));
  test('stays inside its span', () => expect(force('B2 B2 B2', 3, 5)).toBe(html('B2 B{2} B2')));
});

test('isScientificToken knows elements, formulas and units, and no ordinary word', () => {
  const scientific = ['HCl', 'NaOH', 'MPa', 'mW', 'kHz', 'Fe', 'NiTi', 'H2O', 'GaAs', 'mmol'];
  expect(scientific.filter((word) => !isScientificToken(word))).toEqual([]);
  expect(['THe', 'teh', 'WHen', 'TWo', 'hello', 'COVID19', '', 'constructor'].filter(isScientificToken)).toEqual([]);
});
