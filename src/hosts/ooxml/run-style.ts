import type { Script } from '../../core';
import { attribute, child, childSwitch, childValue, type XmlElement } from './xml';

/** What one `w:rPr` says, of the things that matter to us. An absent key is inherited. */
export interface RunStyle {
  bold?: boolean;
  italic?: boolean;
  /** Right-to-left and other complex scripts have bold, italic and a language of their own. */
  isComplexScript?: boolean;
  complexBold?: boolean;
  complexItalic?: boolean;
  complexLanguage?: string;
  hidden?: boolean;
  noProof?: boolean;
  script?: Script;
  /** Raised or lowered by a distance, and not as a script. */
  isShifted?: boolean;
  highlight?: string;
  language?: string;
  font?: string;
}

const SCRIPTS = new Map<string, Script>([
  ['subscript', 'sub'],
  ['superscript', 'sup'],
]);

export function readRunStyle(properties: XmlElement | undefined): RunStyle {
  const alignment = childValue(properties, 'w:vertAlign');
  const position = childValue(properties, 'w:position');
  const fonts = child(properties, 'w:rFonts');
  const style: RunStyle = {
    bold: childSwitch(properties, 'w:b'),
    italic: childSwitch(properties, 'w:i'),
    isComplexScript: childSwitch(properties, 'w:rtl') || childSwitch(properties, 'w:cs'),
    complexBold: childSwitch(properties, 'w:bCs'),
    complexItalic: childSwitch(properties, 'w:iCs'),
    complexLanguage: attribute(child(properties, 'w:lang'), 'bidi'),
    hidden: childSwitch(properties, 'w:vanish'),
    noProof: childSwitch(properties, 'w:noProof'),
    script: alignment === undefined ? undefined : (SCRIPTS.get(alignment) ?? 'none'),
    isShifted: position === undefined ? undefined : Math.abs(parseFloat(position)) > 1,
    highlight: childValue(properties, 'w:highlight'),
    language: childValue(properties, 'w:lang'),
    font: attribute(fonts, 'asciiTheme') ?? attribute(fonts, 'ascii'),
  };
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
}
