import { formatEdit, replaceEdit } from '../../../src/core';
import { DocxHost } from '../../../src/hosts/docx';

export function changeOf(paragraphId, edits) {
  return {
    paragraphId,
    start: edits[0].start,
    end: edits.at(-1).end,
    edits,
    database: 'test',
    rule: 'test',
    reason: '',
  };
}

/**
 * Edits the first hit in each paragraph, and returns the saved file and the reasons for skipping.
 * `to` is text or a format. In `literal`, brackets mark the part to edit: `a[]b` inserts.
 */
export async function edit(docx, literal, to, options = {}) {
  const host = DocxHost.open(docx);
  const [, before, target, after] = /^(.*)\[(.*)\](.*)$/s.exec(literal) ?? ['', '', literal, ''];
  const changes = (await host.read()).flatMap(({ id, text }) => {
    const hit = text.indexOf(before + target + after);
    if (hit < 0) return [];
    const [start, end] = [hit + before.length, hit + before.length + target.length];
    return changeOf(id, [
      typeof to === 'string' ? replaceEdit(text, start, end, to) : formatEdit(text, start, end, to),
    ]);
  });
  const { applied, skipped } = await host.apply(changes, options);
  return { saved: host.save(), applied: applied.length, skipped: skipped.map(({ reason }) => reason) };
}

export function revisionIds(xml) {
  return [...xml.matchAll(/<w:(?:ins|del|moveTo|moveFrom|rPrChange|bookmarkStart) w:id="(\d+)"/g)].map(([, id]) => id);
}

/** What Word's "Reject All" does to Emend's revisions, by other means than the code under test. */
export function withOursRejected(xml) {
  const ours = 'w:id="\\d+" w:author="Emend" w:date="[^"]*"';
  const paragraphs = xml
    .replace(new RegExp(`<w:ins ${ours}>.*?</w:ins>`, 'gs'), '')
    .replace(new RegExp(`<w:del ${ours}>(.*?)</w:del>`, 'gs'), (_, runs) => runs.replaceAll('w:delText', 'w:t'))
    .replace(new RegExp(`<w:rPr>(?:<w:(?!rPr)[^>]*/>)*<w:rPrChange ${ours}>(.*?)</w:rPrChange></w:rPr>`, 'gs'), '$1')
    .split(/(?<=<\/w:p>)/);
  // Without its inserted mark, a paragraph's content moves to the start of the next.
  let carried = '';
  const kept = paragraphs.map((paragraph) => {
    const [, head, content] = /^(.*?<w:p>(?:<w:pPr>.*?<\/w:pPr>)?)(.*)<\/w:p>$/s.exec(paragraph) ?? [];
    if (head === undefined) return paragraph;
    carried += content;
    if (new RegExp(`<w:ins ${ours}/>`).test(head)) return head.slice(0, head.indexOf('<w:p>'));
    const whole = `${head}${carried}</w:p>`;
    carried = '';
    return whole;
  });
  return kept.join('');
}
