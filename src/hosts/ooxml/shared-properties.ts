import type { RunProperties } from './source-map';
import type { Styles } from './styles';
import type { XmlElement } from './xml';

/** A long document repeats a few sets of properties, so each is worked out and kept once. */
export class SharedProperties {
  private readonly runs = new Map<string | undefined, Map<string, RunProperties>>();
  private readonly paragraphs = new Map<string, XmlElement>();

  constructor(
    private readonly xml: string,
    private readonly styles: Styles,
  ) {}

  ofRun(paragraphStyleId: string | undefined, element: XmlElement | undefined): RunProperties {
    let known = this.runs.get(paragraphStyleId);
    if (!known) this.runs.set(paragraphStyleId, (known = new Map()));
    const written = element ? this.xml.slice(element.start, element.end) : '';
    let properties = known.get(written);
    if (!properties) {
      properties = { ...this.styles.lookOf(paragraphStyleId, element), element: element && detached(element) };
      known.set(written, properties);
    }
    return properties;
  }

  ofParagraph(element: XmlElement): XmlElement {
    const written = this.xml.slice(element.start, element.end);
    let properties = this.paragraphs.get(written);
    if (!properties) this.paragraphs.set(written, (properties = detached(element)));
    return properties;
  }
}

/** A copy that does not keep the rest of its paragraph in memory. */
function detached(element: XmlElement): XmlElement {
  return { ...element, parent: undefined, children: element.children.map(detached) };
}
