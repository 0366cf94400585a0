import { type Cell, isDeleted, isInsertion, type Run } from '../../host/document/cell';
import { HIGHLIGHTS } from '../../host/document/font';
import type { Paragraph } from '../../host/document/story';
import type { WordDocument } from '../../host/document/word-document';
import { groupBy } from '../../host/document/write-cells';
import { descendants, isOn, named, textOf, valueOf } from '../../host/document/xml';

/** An element that shows the cells from `offset` on: a stretch of characters, or one thing that is not text. */
export interface Piece {
  element: HTMLElement;
  offset: number;
  cells: Cell[];
}

export interface DrawnParagraph {
  element: HTMLElement;
  pieces: Piece[];
  version: number;
}

/** Each is one code unit, like the character that it shows, so that offsets agree. */
const SHOWN_AS: Record<string, string> = { '\v': '\n', '\f': '\n', '\u000E': '\n', '\u001E': '‑', '\u001F': '\u00AD' };
const ALIGNMENTS: Record<string, string> = { center: 'center', right: 'right', end: 'end', both: 'justify' };

function noteNumber(file: WordDocument, paragraph: Paragraph, { source }: Cell): string {
  const type = source!.name.startsWith('w:footnote') ? 'Footnote' : 'Endnote';
  const note = file.notes[type].get(source!.attributes['w:id']) ?? paragraph.story;
  return (type === 'Endnote' ? 'e' : '') + ([...file.notes[type].values()].indexOf(note) + 1);
}

function labelOf(file: WordDocument, paragraph: Paragraph, cell: Cell): string {
  if (cell.kind === 'noteMark') return noteNumber(file, paragraph, cell);
  if (cell.kind === 'commentMark') return 'comment';
  if (cell.kind === 'symbol') return '◇';
  if (cell.kind !== 'object') return cell.text;
  const [textBox] = descendants(cell.source!, 'w:txbxContent');
  const lineOf = (line: typeof textBox) => descendants(line, 'w:t').map(textOf).join('');
  return textBox ? `text box: ${descendants(textBox, 'w:p').map(lineOf).join(' ')}` : 'picture';
}

function drawRun(file: WordDocument, paragraph: Paragraph, cell: Cell): HTMLElement {
  const { properties, wrappers } = cell.run;
  const property = (name: string) => file.styles.runProperty(paragraph, properties, name);
  const script = valueOf(property('w:vertAlign'));
  const element = document.createElement(script === 'subscript' ? 'sub' : script === 'superscript' ? 'sup' : 'span');
  const points = Number(valueOf(property('w:sz')) ?? 22) / 2;
  Object.assign(element.style, {
    fontSize: `${element.localName === 'span' ? points : points * 0.7}pt`,
    fontWeight: isOn(property('w:b')) ? 'bold' : '',
    fontStyle: isOn(property('w:i')) ? 'italic' : '',
    textDecoration: (valueOf(property('w:u')) ?? 'none') === 'none' ? '' : 'underline',
    color: `#${valueOf(property('w:color'))}`,
    background: HIGHLIGHTS.get(valueOf(property('w:highlight')) ?? '') ?? '',
  });
  const classes = {
    [cell.kind]: true,
    deleted: isDeleted(cell),
    inserted: wrappers.some(isInsertion),
    reformatted: named(properties, 'w:rPrChange'),
    link: named(wrappers, 'w:hyperlink'),
    control: named(wrappers, 'w:sdt'),
    'hidden-text': file.styles.isHidden(paragraph, properties),
  };
  element.className = Object.keys(classes)
    .filter((name) => classes[name])
    .join(' ');
  return element;
}

export function drawParagraph(file: WordDocument, paragraph: Paragraph): DrawnParagraph {
  const element = document.createElement('p');
  const property = (name: string) => file.styles.paragraphProperty(paragraph, name);
  element.dir = 'auto';
  element.style.textAlign = ALIGNMENTS[valueOf(property('w:jc')) ?? ''] ?? '';
  if (property('w:outlineLvl')) element.className = 'heading';
  else if (property('w:numPr')) element.className = 'list-item';

  const pieces: Piece[] = [];
  let offset = 0;
  for (const [, cells] of groupBy<Cell, Run | Cell>(paragraph.cells, (cell) =>
    cell.kind === 'character' ? cell.run : cell,
  )) {
    const [first] = cells;
    const isText = first.kind === 'character';
    const text = isText
      ? cells.map((cell) => SHOWN_AS[cell.text] ?? cell.text).join('')
      : labelOf(file, paragraph, first);
    if (text) {
      const piece = element.appendChild(drawRun(file, paragraph, first));
      piece.textContent = text;
      if (!isText) piece.contentEditable = 'false';
      pieces.push({ element: piece, offset, cells });
    }
    offset += cells.length;
  }
  // Without it, an empty last line has no height and no place for the caret.
  element.append(document.createElement('br'));
  return { element, pieces, version: paragraph.version };
}
