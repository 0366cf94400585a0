import fc from 'fast-check';
import {
  clearHighlights,
  InputError,
  logRun,
  MemoryHost,
  parseLoggedRun,
  planChanges,
  scanParagraph,
  toHtml,
  undoRun,
  withHighlight,
} from '../../src/core';
import { formattedParagraph, literalRules, literalStage } from '../support/arbitrary';
import { paragraphOf } from '../support/correct';
import storedRun from './fixtures/change-log-v1.json';

const STAGES = [literalStage('teh', 'the'), literalStage('KW', 'kW'), literalStage('2', { script: 'sub' })];
const hostOf = (...lines) => new MemoryHost(lines.map((line) => paragraphOf(line)));
const linesOf = (host) => host.paragraphs.map(toHtml);

async function fix(host, stages = STAGES, decorate = (paragraph, change) => change) {
  const paragraphs = await host.read();
  const findings = paragraphs.flatMap((paragraph) =>
    scanParagraph(paragraph, stages, { mode: 'document', paragraphs }),
  );
  const changes = planChanges(paragraphs, findings).map((change) => decorate(paragraphs[change.paragraphId], change));
  return parseLoggedRun(JSON.parse(JSON.stringify(logRun(paragraphs, await host.apply(changes)))));
}

async function undoAfterEditing(original, edited) {
  const run = await fix(hostOf(...original));
  const host = hostOf(...edited);
  const { left } = await undoRun(host, run);
  return { lines: linesOf(host), left: left.map(({ entry }) => entry.before.text) };
}

test('undoes one change, and later the rest', async () => {
  const host = hostOf('teh H2O', '5 KW');
  const first = await undoRun(host, await fix(host), [1]);
  expect(linesOf(host)).toEqual(['the H2O', '5 kW']);
  const second = await undoRun(host, first.run);
  expect(linesOf(host)).toEqual(['teh H2O', '5 KW']);
  expect(second.undone.map(({ id }) => id)).toEqual([0, 2]);
});

test('undoes after edits elsewhere, in the same paragraph too', async () => {
  expect(
    await undoAfterEditing(['Fill teh tank with H2O.'], ['Title', 'Now fill the big tank with H<sub>2</sub>O today.']),
  ).toEqual({ lines: ['Title', 'Now fill teh big tank with H2O today.'], left: [] });
});

test('follows a paragraph that was moved or split', async () => {
  const moved = await undoAfterEditing(['teh one', 'b', 'c'], ['b', 'c', 'the one']);
  expect(moved.lines).toEqual(['b', 'c', 'teh one']);
  const split = await undoAfterEditing(['Fill teh tank. It draws 5 KW.'], ['Fill the tank.', 'It draws 5 kW.']);
  expect(split.lines).toEqual(['Fill teh tank.', 'It draws 5 KW.']);
});

test('tells a corrected cell from its twin that was right all along', async () => {
  const { lines } = await undoAfterEditing(['A', '5 kW', 'B', '5 KW'], ['New', 'A', '5 kW', 'B', '5 kW']);
  expect(lines).toEqual(['New', 'A', '5 kW', 'B', '5 KW']);
  const deleted = await undoAfterEditing(['A', '5 kW', 'B', '5 KW'], ['A', '5 kW', 'B']);
  expect(deleted).toEqual({ lines: ['A', '5 kW', 'B'], left: ['KW'] });
});

test.each([
  ['rewritten', 'See teh pump', 'See a pump', 'teh'],
  ['grown into another word', 'See teh pump', 'See them pump', 'teh'],
  ['formatted otherwise', 'Per m2 of floor', 'Per m<sup>2</sup> of floor', '2'],
])('names and leaves a change that was %s', async (_, original, edited, left) => {
  expect(await undoAfterEditing([original], [edited])).toEqual({ lines: [edited], left: [left] });
});

test('keeps formatting that the writer has added since', async () => {
  expect((await undoAfterEditing(['5 KW H2O'], ['<b>5 kW H<sub>2</sub>O</b>'])).lines).toEqual(['<b>5 KW H2O</b>']);
});

test("clears its own highlights and spares the author's", async () => {
  const authors = [{ start: 4, end: 7, format: { highlight: 'yellow' } }];
  const host = new MemoryHost([{ ...paragraphOf('teh teh'), formats: authors }]);
  const run = await fix(host, STAGES, (paragraph, change) => withHighlight(paragraph, change, 'yellow'));
  expect(host.paragraphs[0].formats).toHaveLength(2);
  expect(await clearHighlights(host, run)).toBe(1);
  expect(host.paragraphs[0].formats).toEqual(authors);
  await undoRun(host, run);
  expect(host.paragraphs[0]).toMatchObject({ text: 'teh teh', formats: authors });
});

test('undoing restores any document, paragraph breaks included', async () => {
  const documents = fc.array(formattedParagraph, { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(documents, literalRules('abX 2\n\v'), async (paragraphs, rules) => {
    const host = new MemoryHost(paragraphs);
    const run = await fix(
      host,
      rules.map(([literal, to]) => literalStage(literal, to)),
    );
    expect((await undoRun(host, run)).left).toEqual([]);
    expect(linesOf(host)).toEqual(paragraphs.map(toHtml));
  });
  await fc.assert(property, { seed: 2, numRuns: 1500 });
});

test('a log of format 1 still undoes', async () => {
  const host = hostOf('Title', 'the H<sub>2</sub>O', '5 kW');
  await undoRun(host, parseLoggedRun(storedRun));
  expect(linesOf(host)).toEqual(['Title', 'teh H2O', '5 KW']);
});

test.each([
  [null, /not a change log/],
  [{ ...storedRun, version: 2 }, /newer Emend/],
  [{ ...storedRun, paragraphs: [] }, /damaged at entry 1/],
])('refuses a log that it cannot use (%#)', (value, message) => {
  expect(() => parseLoggedRun(value)).toThrow(InputError);
  expect(() => parseLoggedRun(value)).toThrow(message);
});
