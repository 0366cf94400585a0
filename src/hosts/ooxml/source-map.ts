/** Where each character of a paragraph stands in its part's XML. Every `start` and `end` here is an offset in the XML. */
import type { Paragraph, Span } from '../../core';
import type { RunLook } from './styles';
import type { XmlElement } from './xml';

export interface ElementSpan extends Span {
  contentStart: number;
  contentEnd: number;
}

/** Shared by the runs that have the same properties under the same paragraph style. */
export interface RunProperties extends RunLook {
  /** The `w:rPr` of the first such run. */
  element: XmlElement | undefined;
}

/** A tracked insertion or move (`w:ins`, `w:moveTo`) that holds runs directly. */
export type Insertion = Pick<XmlElement, 'attributes'> & ElementSpan;

export interface RunSource extends ElementSpan {
  /** Where the content goes on after the properties. */
  bodyStart: number;
  properties: RunProperties;
  insertion: Insertion | undefined;
  /** False inside a hyperlink, a content control or the like, which cannot span two paragraphs. */
  allowsParagraphBreak: boolean;
}

/**
 * - `text`: a `w:t`.
 * - `edgeSpace`: space at the edge of a `w:t` that has no `xml:space`. It is written back without one.
 * - `character`: an element that stands for one character, such as `w:tab`.
 * - `object`: one that is not text.
 */
export type PieceKind = 'text' | 'edgeSpace' | 'character' | 'object';

export interface Piece extends Span {
  kind: PieceKind;
  /** Where it starts in the paragraph's text. */
  offset: number;
  value: string;
  /** An equation stands outside any run. */
  run: RunSource | undefined;
}

export interface Deletion {
  /** Where it would stand in the paragraph's text. */
  offset: number;
  text: string;
}

export interface ParagraphSource extends ElementSpan {
  paragraph: Paragraph;
  /** Where the content goes on after the paragraph's properties. */
  bodyStart: number;
  /** Its `w:pPr`, or an earlier one that is written alike. */
  properties: XmlElement | undefined;
  allowsParagraphBreak: boolean;
  /** Those of a run with no properties of its own. */
  plainProperties: RunProperties;
  pieces: Piece[];
  deletions?: Deletion[];
  /** The text of each link, bookmark and comment that lies within the paragraph. These count in its text. */
  anchors?: Span[];
  isLocked: boolean;
  /** The same paragraph in the other branches of `mc:AlternateContent`, which older readers show. */
  twins?: ParagraphSource[];
  /** The paragraph that follows with nothing in between. */
  next?: ParagraphSource;
}
