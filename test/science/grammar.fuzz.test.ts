import fc from 'fast-check';
import { applyFindings, applyToRichText, createParagraph, isCertain, scanParagraph, toHtml } from '../../src/core';
import { formulaEdits, isScientificToken } from '../../src/science';
import { fix, STAGES } from './support';

const options = (runs) => ({ seed: 3, numRuns: runs * Number(process.env.FUZZ_SCALE ?? 1) });

const PIECES =
  `H C N O S Fe Na Cl Co Ca Ti OH SO4 NH4 H2O Et x δ n 0 1 2 3 4 10 13 0.5 1/2 + - − – · . , / ( ) [ ] @ × ² ₂ ⁻
  m cm kg L s KW mg/l ml co2 h2o PM2.5 → 和 \u00a0 \ufffc 😀`.split(/[ \n]+/);
const WORDS =
  `H2 N2 O2 O3 N1 I2 co2 Co2 h2o n2 NACL SO² CO2 Fe3+ O2- Cl- F- 13C 1H NMR 106 10-3 × 2.5 5 KW Km2 m2 m1 M3 L-1 s-1
  K-1 mg/l ml Kg hz cells gas and of Figure nitrogen solution emissions + → Kd R2 Fe0`.split(/\s+/);

const soup = fc.array(fc.constantFrom(...PIECES, ' ', ' '), { maxLength: 14 }).map((pieces) => pieces.join(''));
const sentence = fc.array(fc.constantFrom(...WORDS), { maxLength: 8 }).map((words) => words.join(' '));

function pass(paragraphs) {
  const context = { mode: 'document', paragraphs };
  return paragraphs.map((paragraph) =>
    applyFindings(paragraph, scanParagraph(paragraph, STAGES, context).filter(isCertain)),
  );
}

test('a second pass over a document changes nothing', () => {
  const property = fc.property(fc.array(fc.oneof(soup, sentence), { minLength: 1, maxLength: 3 }), (texts) => {
    const once = pass(texts.map((text, id) => createParagraph(text, { id: String(id) })));
    expect(pass(once).map(toHtml)).toEqual(once.map(toHtml));
  });
  fc.assert(property, options(800));
});

test('any text is read without a fault, and every edit can be undone', () => {
  const property = fc.property(fc.oneof(soup, sentence, fc.string({ unit: 'binary' })), (text) => {
    fix(text, { acceptSuggestions: true });
    isScientificToken(text);
    const paragraph = createParagraph(text);
    const forced = applyToRichText(paragraph, formulaEdits(paragraph, { start: 0, end: text.length }));
    expect(forced.text).toHaveLength(text.length);
  });
  fc.assert(property, options(800));
});

test.each(['(', 'Fe2', '(Fe2', 'CH2', '1', '1 ', '10-3, ', 'm2/', 'Fe1-x', 'a', '[(Mn3O4)2'])(
  'a long run of %j is read to its end',
  (unit) => {
    for (const length of [150, 20_000]) {
      const text = `${unit.repeat(length / unit.length)} and then H2O`;
      const paragraph = createParagraph(text);
      expect(scanParagraph(paragraph, STAGES, { mode: 'document', paragraphs: [paragraph] }).at(-1).text).toBe('H2O');
      expect(formulaEdits(paragraph, { start: 0, end: text.length }).at(-1).start).toBe(text.length - 2);
    }
  },
);
