import type { ProtectedSpan } from '../../core';
import { child, childSwitch, childValue, localName, type XmlElement } from './xml';

/** Controls whose text Word writes itself, so that an edit would be lost or would contradict the stored value. */
const MANAGED = new Set(['dataBinding', 'dropDownList', 'date', 'checkbox', 'picture', 'equation', 'group']);
const CITATION_TAG = /^(mendeley|citavi|zotero|endnote|paperpile|rw\.)/i;

/** How a content control (`w:sdt`) protects what is in it. */
export function controlProtection(control: XmlElement): ProtectedSpan['reason'] | undefined {
  const properties = child(control, 'w:sdtPr');
  if (!properties) return undefined;
  const isLocked =
    /contentLocked$/i.test(childValue(properties, 'w:lock') ?? '') ||
    childSwitch(properties, 'w:showingPlcHdr') ||
    properties.children.some(({ name }) => MANAGED.has(localName(name)));
  if (isLocked) return 'locked';
  const isCitation =
    child(properties, 'w:citation') ||
    child(properties, 'w:bibliography') ||
    CITATION_TAG.test(childValue(properties, 'w:tag') ?? '') ||
    childValue(child(properties, 'w:docPartObj'), 'w:docPartGallery') === 'Bibliographies';
  return isCitation ? 'citation' : undefined;
}

/** A plain-text control holds one paragraph only. */
export function isPlainTextControl(control: XmlElement): boolean {
  return child(child(control, 'w:sdtPr'), 'w:text') !== undefined;
}
