import { planThreads } from '../../src/cli/threads/plan-threads';
import { useFolder } from './emend';

const { at, emend, read, write } = useFolder();

test('workers start only where there is enough to share', () => {
  write({ 'a.txt': 'a'.repeat(2_000_000), 'b.docx': 'b'.repeat(2_000_000), 'c.txt': 'c' });
  const plan = (cores, ...names) => planThreads(names.map(at), cores);
  expect(plan(2, 'a.txt')).toEqual({ workers: 1, shares: 'lines' });
  expect(plan(16, 'a.txt', 'b.docx')).toEqual({ workers: 1, shares: 'files' });
  expect(plan(16, ...Array(20).fill('c.txt')).workers).toBe(3);
  expect([plan(1, 'a.txt'), plan(2, 'b.docx'), plan(2, 'a.txt', 'c.txt')].map(({ workers }) => workers)).toEqual([
    0, 0, 0,
  ]);
});

test('a long text that threads share comes out as from one thread', () => {
  const textWith = (formula) =>
    Array.from(
      { length: 8_000 },
      (_, index) => `Sample ${index} ${'was taken and '.repeat(15)}held ${formula}.\n`,
    ).join('');
  write({ 'a.txt': textWith('CO2') });
  emend('fix a.txt --in-place');
  expect(read('a.txt').toString() === textWith('CO₂')).toBe(true);
});
