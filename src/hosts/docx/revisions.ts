import { attribute, type XmlElement } from '../ooxml';

export const AUTHOR = 'Emend';

const ID_ATTRIBUTE = /(\s[^\s=<>]+:id\s*=\s*["'])(-?\d+)/g;

/** Hands out ids that no revision, bookmark or comment of the document has. */
export class RevisionIds {
  private used: Set<number> | undefined;
  private last = 0;

  /** Most runs need no id, so the parts are searched only when one is asked for. */
  constructor(private readonly xmlOfParts: () => string[]) {}

  next(): number {
    if (!this.used) {
      this.used = new Set();
      for (const xml of this.xmlOfParts())
        for (const match of xml.matchAll(ID_ATTRIBUTE)) this.used.add(Number(match[2]));
    }
    do this.last++;
    while (this.used.has(this.last));
    return this.last;
  }

  /** For a copy of a revision's start tag. */
  renumbered(xml: string): string {
    return xml.replace(ID_ATTRIBUTE, (_, name: string) => name + this.next());
  }
}

export function isOurs(revision: Pick<XmlElement, 'attributes'> | undefined): boolean {
  return attribute(revision, 'author') === AUTHOR;
}
