import { countWorkers } from '../../src/cli/threads/plan-threads';
import { useFolder } from './emend';

const { at, emend, read, write } = useFolder();

test('workers start only where there is enough to share', () => {
  write({ 'a.txt': 'a'.repeat(2_000_000), 'b.docx': 'b'.repeat(2_000_000), 'c.txt': 'c' });
  const count = (cores, ...names) => countWorkers(names.map(at), cores);
  expect(count(16, 'a.txt', 'b.docx')).toBe(1);
  expect(count(16, ...Array(20).fill('c.txt'))).toBe(3);
  expect([count(1, 'a.txt', 'b.docx'), count(2, 'a.txt'), count(2, 'a.txt', 'c.txt')]).toEqual([0, 0, 0]);
});

test('every line of a long text is corrected', () => {
  const textWith = (formula) =>
    Array.from(
      { length: 8_000 },
      (_, index) => `Sample ${index} ${'was taken and '.repeat(15)}held ${formula}.\n`,
    ).join('');
  write({ 'a.txt': textWith('CO2') });
  emend('fix a.txt --in-place');
  expect(read('a.txt').toString() === textWith('CO₂')).toBe(true);
});
