import { overlaps, type Span } from './span';

const FILE_ENDINGS =
  'docx?|docm|dotx|xlsx?|xlsm|pptx?|pdf|rtf|odt|txt|csv|tsv|json|xml|ya?ml|toml|ini|cfg|log|html?|css|md|rmd|tex|bib|' +
  'png|jpe?g|gif|svg|tiff?|eps|mp[34]|zip|gz|tar|exe|dll|bat|sh|py|ipynb|[jt]sx?|cpp|java|rds|rdata|dat|nc|mat|' +
  'fasta|fastq|bam|cif|pdb|xyz|dwg|dxf|shp|sql';
const HOST_ENDINGS = 'com|org|net|edu|gov|int|io|info|dev|eu|uk|de|cn|jp|fr|ch|au|nl';

/** Each is tried on one stretch between spaces. */
const ADDRESS = new RegExp(
  [
    String.raw`(?:\b[a-z][a-z+]{1,15}://|\bwww\.|\b(?:mailto|doi|urn|arxiv):|\b10\.\d{4,9}/)\S+`,
    // The last label is letters only, which sets an e-mail address apart from Fe3O4@La0.7Sr0.3MnO3.
    String.raw`(?<![\w.+-])[\w.+-]+@[a-z\d-]+(?:\.[a-z\d-]+)*\.[a-z]{2,}\b`,
    String.raw`(?<![\w.-])[\w-]+(?:\.[\w-]+)*\.(?:${HOST_ENDINGS})(?![\w-])(?:[/:?]\S*)?`,
    String.raw`^\S*[\w)]\.(?:${FILE_ENDINGS})(?![\w-])`,
    String.raw`^\S*\\\S*`,
    String.raw`^[("'“‘]?(?:~/|\.{1,2}/|/(?!(?:day|year|min|mol)/)[a-z]{3,}/)\S+`,
    String.raw`\b(?=\w*[a-z\d]_+[a-z\d])\w+`,
    '`[^`]+`',
  ].join('|'),
  'gi',
);
/** Every address holds one of these, and hardly any number or unit does. */
const MAY_BE_ADDRESS = /\.[a-z]{2}|www\.|[a-z+]:\S|10\.\d{4}|[\\_`]|[~.]\/|\/[a-z]{3,}\//i;
const SEPARATOR = /[\s\u3000-\u30ff\u3400-\u9fff\uac00-\ud7af\uff00-\uffff]/;
/** Bounds the work on text that has no spaces at all. */
const REACH = 300;

function isSeparatorAt(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  return code === 0x20 || ((code < 0x20 || code > 0x7e) && SEPARATOR.test(text[offset]));
}

/** Whether the span touches a URL, e-mail address, DOI, file name or path, or an identifier from code. */
export function touchesAddress(text: string, span: Span): boolean {
  let { start, end } = span;
  while (start > 0 && start > span.start - REACH && !isSeparatorAt(text, start - 1)) start--;
  while (end < text.length && end < span.end + REACH && !isSeparatorAt(text, end)) end++;
  const around = text.slice(start, end);
  return MAY_BE_ADDRESS.test(around) && hasAddressAt(around, { start: span.start - start, end: span.end - start });
}

function hasAddressAt(text: string, span: Span): boolean {
  for (const stretch of text.matchAll(/\S{1,1000}/g)) {
    for (const address of stretch[0].matchAll(ADDRESS)) {
      const offset = stretch.index + address.index;
      if (overlaps({ start: offset, end: offset + address[0].length }, span)) return true;
    }
  }
  return false;
}
