import { type Format, PARAGRAPH_BREAK, pushFormat, type RichText, withFormat } from '../../core';
import { CHARACTER_ELEMENTS } from '../../hosts/ooxml/paragraph-reader';
import { attribute, child, childSwitch, childValue, type XmlElement } from '../../hosts/ooxml/xml';

export interface WordCell extends RichText {
  /** What stands in the text for characters of a symbol font. */
  symbols: string;
  unknownSymbol?: string;
  hasObject?: boolean;
}

/** The Wingdings characters of Word's own entries (`:)`, `-->`, `<=>` and their kin), as ordinary characters. */
const WINGDINGS = new Map([
  [0x4a, '☺'],
  [0x4b, '😐'],
  [0x4c, '☹'],
  [0xdf, '←'],
  [0xe0, '→'],
  [0xe7, '⇐'],
  [0xe8, '⇒'],
  [0xf3, '⇔'],
  [0xfc, '✓'],
]);
const OBJECTS = new Set(['w:drawing', 'w:pict', 'w:object', 'w:tbl', 'w:fldSimple', 'w:fldChar', 'm:oMath']);
const UNSEEN = new Set(['w:del', 'w:moveFrom', 'w:pPr', 'w:rPr', 'w:tcPr', 'mc:Choice']);
const SCRIPTS = new Map<string | undefined, Format['script']>([
  ['subscript', 'sub'],
  ['superscript', 'sup'],
]);

/** The text of a table cell or a paragraph, with the formatting that its runs set themselves. */
export function readWordCell(element: XmlElement): WordCell {
  const cell: WordCell = { text: '', formats: [], symbols: '' };
  let paragraphs = 0;
  const append = (text: string, format: Format): void => {
    pushFormat(cell.formats, cell.text.length, cell.text.length + text.length, format);
    cell.text += text;
  };
  const visit = (each: XmlElement, outer: Format): void => {
    const format = each.name === 'w:r' ? formatOf(child(each, 'w:rPr')) : outer;
    if (each.name === 'w:p' && paragraphs++ > 0) append(PARAGRAPH_BREAK, {});
    if (UNSEEN.has(each.name)) return;
    if (OBJECTS.has(each.name)) cell.hasObject = true;
    else if (each.name === 'w:t') append(each.text, format);
    else if (each.name === 'w:sym') append(symbolOf(each, cell), format);
    else if (CHARACTER_ELEMENTS.has(each.name)) append(CHARACTER_ELEMENTS.get(each.name) as string, format);
    else for (const inner of each.children) visit(inner, format);
  };
  visit(element, {});
  return cell;
}

function formatOf(properties: XmlElement | undefined): Format {
  if (!properties) return {};
  const script = SCRIPTS.get(childValue(properties, 'w:vertAlign'));
  return withFormat({}, { script, bold: childSwitch(properties, 'w:b'), italic: childSwitch(properties, 'w:i') });
}

function symbolOf(element: XmlElement, cell: WordCell): string {
  const [font = '', code = ''] = [attribute(element, 'font'), attribute(element, 'char')];
  const character = font === 'Wingdings' ? WINGDINGS.get(parseInt(code, 16) & 0xff) : undefined;
  if (character) cell.symbols += character;
  else cell.unknownSymbol = `${font} ${code}`;
  return character ?? '';
}
