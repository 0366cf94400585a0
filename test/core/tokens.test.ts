import { hashOf, Tokens, tokensOf, watchFor } from '../../src/core/tokens';

function listed(tokens: Tokens, text: string): string[] {
  return Array.from({ length: tokens.count }, (_, index) => {
    const start = tokens.starts[index];
    const token = text.slice(start, Math.max(start + 1, tokens.endOfWord(index)));
    expect(tokens.hashes[index]).toBe(hashOf(token));
    return token;
  });
}

test('a token is a run of letters, or any other character but the space', () => {
  const text = 'The café, at 25 °C. 水温';
  expect(listed(new Tokens(true).read(text), text).join('|')).toBe('The|café|,|at|2|5|°|C|.|水|温');
});

test('ordinary words are listed only once they are watched for, in any case', () => {
  const text = 'Samples of NaCl, Fex and quuxes. Quuxes';
  expect(listed(tokensOf(text), text)).toEqual(['NaCl', 'Fex']);
  watchFor(hashOf('quuxes'));
  expect(listed(tokensOf(text), text)).toEqual(['NaCl', 'Fex', 'quuxes', 'Quuxes']);
});

test('a paragraph of any length has room for all its tokens', () => {
  expect(tokensOf('1'.repeat(100_000)).starts[99_999]).toBe(99_999);
  expect(tokensOf('1').count).toBe(1);
});
