import { type Cell, isVisible } from './document/cell';
import type { Model } from './document/model';
import type { Position } from './document/position';
import type { Paragraph } from './document/story';
import { groupBy } from './document/write-cells';
import { escapeText, isOn, valueOf } from './document/xml';

/** What tests see of a cell, whatever the quirks: nothing of deleted text, and U+FFFC for what is not a character. */
function shown(cell: Cell): string {
  if (!isVisible(cell) || cell.kind === 'commentMark') return '';
  return cell.kind === 'character' ? cell.text : '\uFFFC';
}

export const visibleText = ({ cells }: Paragraph) => cells.map(shown).join('');

export function visibleOffset({ paragraph, offset }: Position): number {
  return paragraph.cells.slice(0, offset).map(shown).join('').length;
}

export function positionAt(paragraph: Paragraph, visible: number): Position {
  let offset = 0;
  for (let passed = 0; passed < visible && offset < paragraph.cells.length; offset++) {
    passed += shown(paragraph.cells[offset]).length;
  }
  return { paragraph, offset };
}

export function markupOf({ document: { styles } }: Model, paragraph: Paragraph): string {
  const tagsOf = (cell: Cell) => {
    const property = (name: string) => styles.runProperty(paragraph, cell.run.properties, name);
    const tags = {
      mark: (valueOf(property('w:highlight')) ?? 'none') !== 'none',
      b: isOn(property('w:b')),
      i: isOn(property('w:i')),
      sub: valueOf(property('w:vertAlign')) === 'subscript',
      sup: valueOf(property('w:vertAlign')) === 'superscript',
    };
    return Object.entries(tags)
      .flatMap(([tag, isSet]) => (isSet ? tag : []))
      .join();
  };
  const write = ([tags, cells]: [string, Cell[]]) => {
    const text = escapeText(cells.map(shown).join('')).replaceAll('\v', '<br>');
    return (tags ? tags.split(',') : []).reduceRight((inner, tag) => `<${tag}>${inner}</${tag}>`, text);
  };
  return groupBy(paragraph.cells.filter(shown), tagsOf).map(write).join('');
}
