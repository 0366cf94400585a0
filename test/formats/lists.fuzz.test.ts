import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { InputError } from '../../src/core';
import { exportList, importList, TEXT_FORMATS } from '../../src/formats';
import { Reading } from '../../src/formats/entry';
import { ruleOf } from '../../src/formats/entry-rule';
import { soundEntries } from '../../src/formats/sound-entries';
import { validateRule } from '../../src/rules';
import { fixture, fixturePath, pairsOf } from './support';

const runs = (count) => ({ seed: 41, numRuns: count * Number(process.env.FUZZ_SCALE ?? 1) });
const PIECES = [
  ...'ab É=,;:\t\n"\'“”#^$\\`{}[]()*?-+@<>&中😀\0',
  '->',
  '::',
  '.*',
  '$bold',
  '__proto__',
  'sep=',
  '^p',
  '```',
  'matches:',
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(''));

const damaged = fc
  .tuple(
    fc.constantFrom(...readdirSync(fixturePath('')).map(fixture)),
    fc.array(fc.tuple(fc.nat(300), fc.nat(6), text), { maxLength: 4 }),
  )
  .map(([sample, cuts]) =>
    cuts.reduce((result, [at, length, put]) => result.slice(0, at) + put + result.slice(at + length), sample),
  );

test('any input gives rules that run, or an InputError', async () => {
  const input = fc.oneof(damaged, damaged, text, fc.uint8Array());
  const format = fc.option(fc.constantFrom(...TEXT_FORMATS), { nil: undefined, freq: 2 });
  const property = fc.asyncProperty(input, format, async (source, format) => {
    const list = await importList(source, { format }).catch((error) => {
      if (!(error instanceof InputError)) throw error;
    });
    expect(list?.database.rules.flatMap((rule) => validateRule(rule)) ?? []).toEqual([]);
  });
  await fc.assert(property, runs(1500));
});

test('every line of a plain list is carried over or reported', async () => {
  const line = text.map((piece) => `x${piece.replace(/[\n\0]/g, '')}`);
  const property = fc.asyncProperty(
    fc.array(line),
    fc.constantFrom('equals', 'arrow', 'space', 'qmk'),
    async (lines, format) => {
      const { database, skipped } = await importList(['#', ...lines].join('\n'), { format });
      expect(database.rules.length + skipped.length).toBe(lines.length);
    },
  );
  await fc.assert(property, runs(200));
});

const rules = fc
  .array(
    fc.record(
      {
        typed: text,
        replacement: text,
        part: fc.constantFrom('word', 'start', 'end', 'anywhere'),
        actsOn: fc.constantFrom('typing', 'document', 'both'),
        certainty: fc.constant('suggested'),
      },
      { requiredKeys: ['typed', 'replacement'] },
    ),
  )
  .map((entries) => {
    const reading = new Reading();
    for (const entry of entries) reading.add(entry);
    return soundEntries(reading).map(ruleOf);
  });

test.each(['json', 'csv'])('%s brings plain rules back unchanged', async (format) => {
  const property = fc.asyncProperty(rules, async (rules) => {
    const { text } = exportList({ name: 'list', rules }, format);
    expect((await importList(Buffer.from(text))).database.rules).toEqual(rules);
  });
  await fc.assert(property, runs(400));
});

test('abbrev=expansion brings back each pair that it does not report', async () => {
  const property = fc.asyncProperty(rules, async (all) => {
    const rules = all.filter((rule, index) => all.findIndex(({ s1 }) => s1 === rule.s1) === index);
    const { text, skipped } = exportList({ name: 'list', rules }, 'equals');
    const kept = rules.filter((_, index) => !skipped.some(({ line }) => line === index + 1));
    expect(pairsOf(await importList(text))).toEqual(pairsOf({ database: { rules: kept } }));
  });
  await fc.assert(property, runs(400));
});
