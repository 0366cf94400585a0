import { isVisible, without, withProperty } from './cell';
import type { Editor } from './editor';
import { inheritedRun } from './neighbours';
import { cellsIn, type Extent, slicesOf } from './position';
import type { Styles } from './styles';
import { element, isOn, valueOf, type XmlElement } from './xml';

export type Switch = 'bold' | 'italic' | 'subscript' | 'superscript';

interface SwitchXml {
  on: XmlElement;
  off: XmlElement;
  isSet(property: XmlElement | undefined): boolean;
}

const toggle = (name: string): SwitchXml => ({ on: element(name), off: element(name, { 'w:val': '0' }), isSet: isOn });
const script = (value: string): SwitchXml => ({
  on: element('w:vertAlign', { 'w:val': value }),
  off: element('w:vertAlign', { 'w:val': 'baseline' }),
  isSet: (property) => valueOf(property) === value,
});
const SWITCHES: Record<Switch, SwitchXml> = {
  bold: toggle('w:b'),
  italic: toggle('w:i'),
  subscript: script('subscript'),
  superscript: script('superscript'),
};

export const HIGHLIGHTS = new Map(
  Object.entries({
    yellow: '#FFFF00',
    green: '#00FF00',
    cyan: '#00FFFF',
    magenta: '#FF00FF',
    blue: '#0000FF',
    red: '#FF0000',
    darkBlue: '#000080',
    darkCyan: '#008080',
    darkGreen: '#008000',
    darkMagenta: '#800080',
    darkRed: '#800000',
    darkYellow: '#808000',
    darkGray: '#808080',
    lightGray: '#C0C0C0',
    black: '#000000',
    white: '#FFFFFF',
  }),
);

/** Reads and sets the character formatting of extents. */
export class Fonts {
  constructor(
    private readonly styles: Styles,
    private readonly editor: Editor,
  ) {}

  /** Null where the extent is mixed. */
  get(extent: Extent, name: Switch): boolean | null {
    const values = new Set(this.propertiesIn(extent, SWITCHES[name].on.name).map(SWITCHES[name].isSet));
    return values.size === 1 ? values.has(true) : null;
  }

  set(extent: Extent, name: Switch, value: boolean): void {
    const { on, off, isSet } = SWITCHES[name];
    this.editor.format(extent, (properties, paragraph) => {
      const isRight = (candidate: readonly XmlElement[]) =>
        isSet(this.styles.runProperty(paragraph, candidate, on.name)) === value;
      return [properties, without(properties, on.name)].find(isRight) ?? withProperty(properties, value ? on : off);
    });
  }

  /** Null without a highlight, and '' where the extent is mixed. */
  getHighlight(extent: Extent): string | null {
    const names = new Set(this.propertiesIn(extent, 'w:highlight').map((property) => valueOf(property) ?? 'none'));
    return names.size === 1 ? (HIGHLIGHTS.get([...names][0]) ?? null) : '';
  }

  /** Word does not track highlighting. */
  setHighlight(extent: Extent, name: string | null): void {
    const highlight = name && element('w:highlight', { 'w:val': name });
    this.editor.format(
      extent,
      (old) => (highlight ? withProperty(old, highlight) : without(old, 'w:highlight')),
      false,
    );
  }

  private propertiesIn(extent: Extent, name: string): (XmlElement | undefined)[] {
    const found = slicesOf(extent).flatMap((slice) => {
      const runs = new Set(
        cellsIn(slice)
          .filter(isVisible)
          .map((cell) => cell.run.properties),
      );
      return [...runs].map((properties) => this.styles.runProperty(slice.paragraph, properties, name));
    });
    if (found.length > 0) return found;
    return [this.styles.runProperty(extent.start.paragraph, inheritedRun(extent, 'preceding').properties, name)];
  }
}
