import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fix, flat, html } from './support';

const FIXTURES = path.join(__dirname, 'fixtures');

// Each line is a model-labelled document. It is flattened, and must come back as it is written.
describe.each(readdirSync(FIXTURES))('%s', (file) => {
  test.each(readFileSync(path.join(FIXTURES, file), 'utf8').trim().split('\n'))('%s', (line) => {
    expect(fix(flat(line))).toBe(html(line));
    expect(fix(line)).toBe(html(line));
  });
});
