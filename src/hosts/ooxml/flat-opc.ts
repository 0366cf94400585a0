import { InputError, type Paragraph, type Span } from '../../core';
import { readSettings } from './settings';
import type { Deletion } from './source-map';
import { StoryReader } from './story-reader';
import { Styles } from './styles';
import { attribute, child, descendants, parseXml, type XmlElement } from './xml';

export interface FlatOpcParagraph extends Paragraph {
  /** Tracked deletions and text that was moved away, in order. */
  deletions?: Deletion[];
  /** The text of each link, bookmark and comment. */
  anchors?: Span[];
}

/** The body's paragraphs in what Word's `getOoxml()` returns, without those of text boxes. Their ids count from 0. */
export function readFlatOpc(xml: string): FlatOpcParagraph[] {
  // The glossary is a second document, with styles and settings of its own.
  const isUnused = (element: XmlElement): boolean =>
    element.name === 'w:latentStyles' ||
    (element.name === 'pkg:part' && (attribute(element, 'name') ?? '').includes('/glossary/'));
  const root = parseXml(xml, 'The XML from Word', isUnused);
  const parts = [root, ...root.children.flatMap((part) => child(part, 'pkg:xmlData')?.children ?? [])];
  const part = (name: string): XmlElement | undefined => parts.find((each) => each.name === name);
  const body = child(part('w:document'), 'w:body');
  if (!body) throw new InputError('The XML from Word holds no document.');

  const styles = new Styles(part('w:styles'));
  const reader = new StoryReader(xml, {
    story: 'body',
    styles,
    isLocked: readSettings(part('w:settings')).isProtected,
  });
  for (const element of descendants(body, 'w:p')) reader.readParagraph(element);
  return reader.paragraphs.map(({ paragraph, deletions, anchors }, index) => ({
    ...paragraph,
    id: String(index),
    ...(deletions && { deletions }),
    ...(anchors && { anchors }),
  }));
}
