import { carryCase, fromHtml, toHtml, toUnicode } from '../../src/core';

test('markup round-trips, and anything else is text', () => {
  const html = '<b>H</b><b><sub>2</sub></b>O &amp; &lt;script&gt;<br><i>x</i>';
  expect(toHtml(fromHtml(html))).toBe(html);
  expect(fromHtml('<u>constructor</u>')).toEqual({ text: '<u>constructor</u>', formats: [] });
});

test('Unicode scripts are written only where the whole stretch has them', () => {
  expect(toUnicode(fromHtml('PO<sub>4</sub><sup>3-</sup> PM<sub>2.5</sub>'))).toBe('PO₄³⁻ PM2.5');
});

test.each([
  ['sh', 'shorthand', undefined, 'shorthand'],
  ['Sh', 'shorthand', undefined, 'Shorthand'],
  ['SH', 'shorthand', undefined, 'SHORTHAND'],
  ['U', 'you', 'not a tag', 'You'],
  ['Ist', 'istanbul', 'tr-TR', 'İstanbul'],
])('%s carries its case to %s', (typed, replacement, locale, expected) => {
  expect(carryCase(typed, replacement, locale)).toBe(expected);
});
