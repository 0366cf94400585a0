/** What live typing relies on, as far as it can be tried with nobody at the keyboard. */
import { forget, listening, summaryOf } from './listener';
import { errorIn, type Probe, wait } from './probe';
import type { Sheet } from './sheet';

/** How long events are given to arrive. */
export const EVENTS_WAIT_MS = 1000;

const echo: Probe = {
  title: "Events for the add-in's own edit",
  run: ({ sheet }) =>
    listening(sheet, async (heard) => {
      await sheet.write('ab.');
      sheet.body.getRange('End').select();
      await sheet.sync();
      await wait(EVENTS_WAIT_MS);
      forget(heard);
      const since = Date.now();
      sheet.find('b').insertText('xyz', 'Replace');
      await sheet.sync();
      await wait(EVENTS_WAIT_MS);
      const findings = { 'paragraph handler': heard.handler, ...summaryOf(heard, since) };
      forget(heard);
      sheet.find('a').font.subscript = true;
      await sheet.sync();
      await wait(EVENTS_WAIT_MS);
      const source = [...heard.sources].join(' and ') || undefined;
      return { ...findings, source, 'paragraph events for formatting alone': heard.paragraph.length };
    }),
};

async function isCaretAfter(sheet: Sheet, text: string): Promise<boolean> {
  const relation = sheet.context.document.getSelection().compareLocationWith(sheet.find(text).getRange('End'));
  await sheet.sync();
  return relation.value === 'Equal';
}

const caret: Probe = {
  title: 'The caret, after a longer text is put before it',
  async run({ sheet }) {
    await sheet.write('a bbb c ddd.');
    sheet.find('c').select('End');
    if (!(await isCaretAfter(sheet, 'c'))) return { 'could be placed': false };
    const held = sheet.context.document.getSelection();
    await sheet.sync();
    sheet.find('a').insertText('xyz', 'Replace');
    const keepsItsPlace = await isCaretAfter(sheet, 'c');
    held.select();
    return { 'keeps its place': keepsItsPlace, 'can be put back': await isCaretAfter(sheet, 'c') };
  },
};

const heldParagraph: Probe = {
  title: 'A paragraph that is held',
  async run({ sheet }) {
    await sheet.write('ab.');
    const held = await sheet.read(sheet.firstParagraph, 'text');
    sheet.find('a').insertText('\n', 'After');
    const paragraphs = await sheet.paragraphCount();
    const half = await sheet.text(held);
    held.delete();
    await sheet.sync();
    return {
      'paragraphs after \\n is inserted': paragraphs,
      'stays with the first half': half === 'a',
      'reading it once deleted': await sheet.text(held).then(() => 'works', errorIn),
    };
  },
};

const paragraphIds: Probe = {
  title: 'Paragraph ids',
  needs: '1.6',
  async run({ sheet }) {
    const firstId = async (): Promise<string> =>
      (await sheet.read(sheet.firstParagraph, 'uniqueLocalId')).uniqueLocalId;
    await sheet.write('ab.');
    const id = await firstId();
    if (!id) return { given: false };
    sheet.find('a').insertText('\n', 'After');
    return { given: true, 'stays with the first half of a split': (await firstId()) === id };
  },
};

export const LIVE_PROBES = [echo, caret, heldParagraph, paragraphIds];
