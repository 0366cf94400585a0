import { ProgressLine } from '../../src/cli/report/progress';

function shownAt(times, isTTY) {
  const written = [];
  let now = 0;
  const progress = new ProgressLine(3, { isTTY, columns: 80, write: (text) => written.push(text) }, () => now);
  for (now of times) progress.show(1, 'a.docx', now / 10_000);
  progress.clear();
  return written;
}

test('quick work shows nothing', () => {
  expect(shownAt([0, 900], true)).toEqual([]);
});

test('a terminal gets one line, which is cleared at the end', () => {
  expect(shownAt([2_000, 2_050], true)).toEqual(['\r\x1b[KWorking: file 2 of 3, 20% of a.docx', '\r\x1b[K']);
});

test('a log gets a plain line now and then', () => {
  expect(shownAt([2_000, 4_000, 8_000], false)).toEqual([
    'Working: file 2 of 3, 20% of a.docx\n',
    'Working: file 2 of 3, 80% of a.docx\n',
  ]);
});
