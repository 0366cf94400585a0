/** What can be tried only with a person at the keyboard. What they type is counted, and never quoted. */
import { forget, listening, summaryOf } from './listener';
import { EVENTS_WAIT_MS } from './live-probes';
import { type Bench, type GuidedStep, type Probe, wait } from './probe';

const POLL_MS = 50;
const NOTHING_TYPED = { 'anything typed': false };

interface Sighting {
  text: string;
  time: number;
}

/** Asks for the step, and meanwhile notes each new text of the first paragraph. Undefined if it is skipped. */
async function watch(
  { sheet, ask }: Bench,
  step: GuidedStep,
  onFirstChange?: () => Promise<void>,
): Promise<Sighting[] | undefined> {
  const sightings: Sighting[] = [];
  let last = await sheet.text();
  const look = async (): Promise<void> => {
    const text = await sheet.text();
    if (text === last) return;
    last = text;
    if (sightings.push({ text, time: Date.now() }) === 1) await onFirstChange?.();
  };
  let isAnswered = false;
  const answer = ask(step).finally(() => (isAnswered = true));
  // A look that fails must not take the step away from under the person.
  while (!isAnswered) await Promise.all([look().catch(() => undefined), wait(POLL_MS)]);
  if (!(await answer)) return undefined;
  await look();
  return sightings;
}

async function writeWithCaretAtEnd({ sheet }: Bench, text: string): Promise<void> {
  await sheet.write(text);
  sheet.body.getRange('End').select();
  await sheet.sync();
}

const typing: Probe = {
  title: 'Events while a person types',
  run: (bench) =>
    listening(bench.sheet, async (heard) => {
      await wait(EVENTS_WAIT_MS);
      // Clicking into the document raises events too, so they count only from just before the first key is seen.
      const sightings = await watch(bench, 'type', async () => {
        heard.selection = heard.selection.filter((time) => time > Date.now() - 4 * POLL_MS);
      });
      if (!sightings) return 'skipped';
      if (sightings.length === 0) return NOTHING_TYPED;
      await wait(EVENTS_WAIT_MS);
      return {
        characters: sightings[sightings.length - 1].text.length,
        'changes seen by polling': sightings.length,
        'paragraph handler': heard.handler,
        ...summaryOf(heard, sightings[0].time),
      };
    }),
};

const bleeding: Probe = {
  title: 'Text typed after a subscript',
  async run(bench) {
    const { sheet } = bench;
    await writeWithCaretAtEnd(bench, 'H2');
    sheet.find('2').font.subscript = true;
    await sheet.sync();
    if (!(await bench.ask('bleed'))) return 'skipped';
    const typed = /^H2([\p{L}\p{N}]+)/u.exec(await sheet.text())?.[1];
    if (!typed) return NOTHING_TYPED;
    const { items } = await sheet.read(sheet.firstParagraph.search(typed, { matchCase: true }), 'items/text');
    return { 'is lowered too': (await sheet.read(items[items.length - 1].font, 'subscript')).subscript };
  },
};

const autoCorrect: Probe = {
  title: "Word's own AutoCorrect, on a typo and a space",
  async run(bench) {
    await writeWithCaretAtEnd(bench, 'See ');
    const sightings = await watch(bench, 'autoCorrect');
    if (!sightings) return 'skipped';
    if (sightings.length === 0) return NOTHING_TYPED;
    return {
      corrected: /\bthe\s/i.test(sightings[sightings.length - 1].text),
      'finished typo seen by the add-in': sightings.some(({ text }) => /\bteh\s/i.test(text)),
    };
  },
};

const composition: Probe = {
  title: 'An input method, with an edit before it',
  run: (bench) =>
    listening(bench.sheet, async (heard) => {
      const { sheet } = bench;
      const start = 'H2 = ';
      await writeWithCaretAtEnd(bench, start);
      await wait(EVENTS_WAIT_MS);
      forget(heard);
      const sightings = await watch(bench, 'compose', () => {
        sheet.find('2').font.subscript = true;
        return sheet.sync();
      });
      if (!sightings) return 'skipped';
      if (sightings.length === 0) return NOTHING_TYPED;
      const typed = sightings.map(({ text }) => text.slice(start.length));
      const result = typed[typed.length - 1];
      const countIn = (pattern: RegExp): number => result.match(pattern)?.length ?? 0;
      return {
        'unfinished text seen by the add-in': typed.some((text) => !result.startsWith(text)),
        'composed characters': countIn(/(?!\p{Script=Latin})\p{L}/gu),
        'Latin letters left over': countIn(/\p{Script=Latin}/gu),
        ...summaryOf(heard, undefined),
      };
    }),
};

const undoBatch: Probe = {
  title: 'One Ctrl+Z after a batch of three edits',
  async run(bench) {
    const { sheet } = bench;
    await writeWithCaretAtEnd(bench, 'a b c.');
    for (const letter of 'cba') sheet.find(letter).insertText('X', 'Replace');
    await sheet.sync();
    if (!(await bench.ask('undoBatch'))) return 'skipped';
    const text = await sheet.text();
    return { 'edits taken back': 3 - (text.split('X').length - 1), 'the batch before taken back': text === '' };
  },
};

const undoExpand: Probe = {
  title: 'One Ctrl+Z after an edit and an expandTo',
  async run(bench) {
    const { sheet } = bench;
    await writeWithCaretAtEnd(bench, 'a b c.');
    sheet.find('b').insertText('X', 'Replace');
    await sheet.sync();
    await sheet.text(sheet.find('a').expandTo(sheet.find('c')));
    if (!(await bench.ask('undoExpand'))) return 'skipped';
    return { 'edit taken back': !(await sheet.text()).includes('X') };
  },
};

export const GUIDED_PROBES = [typing, bleeding, autoCorrect, composition, undoBatch, undoExpand];
