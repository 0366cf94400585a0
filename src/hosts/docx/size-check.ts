import { InputError, LIMITS } from '../../core';

const COUNTED = [
  { name: 'paragraphs', limit: LIMITS.paragraphs, startTag: /<(?:[^\s<>/:]+:)?p[\s/>]/g },
  { name: 'XML elements', limit: LIMITS.xmlElements, startTag: /<[^/]/g },
];
const SHORTEST_ELEMENT = '<p/>'.length;

/** A small zip file can hold more than memory does. Counting tags finds that out before anything is built. */
export function checkSize(xmlOfParts: readonly string[]): void {
  const length = xmlOfParts.reduce((sum, xml) => sum + xml.length, 0);
  for (const { name, limit, startTag } of COUNTED) {
    if (length <= limit * SHORTEST_ELEMENT) continue;
    let count = 0;
    for (const xml of xmlOfParts) {
      const search = new RegExp(startTag);
      while (count <= limit && search.test(xml)) count++;
    }
    if (count > limit) {
      throw new InputError(`The document has more than ${limit.toLocaleString('en')} ${name}, which is the limit.`);
    }
  }
}
