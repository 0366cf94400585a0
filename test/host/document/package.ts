import { strToU8, unzipSync, zipSync } from 'fflate';
import { DECLARATION, element, elementsOf, parseXml, writeXml, type XmlElement } from './xml';

export const RELATIONSHIPS_NAMESPACE = 'http://schemas.openxmlformats.org/package/2006/relationships';
export const OFFICE_RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
export const wordContentType = (kind: string) =>
  `application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml`;

export interface Relationship {
  id: string;
  /** The last segment of the type, which Strict and Transitional files share. */
  kind: string;
  path: string;
}

const folderOf = (path: string) => path.slice(0, path.lastIndexOf('/') + 1);
const relationshipsPath = (path: string) => `${folderOf(path)}_rels/${path.slice(folderOf(path).length)}.rels`;

/** The zip file of a document. A part that is not written stays byte for byte. */
export class Package {
  private constructor(private readonly parts: Map<string, Uint8Array>) {}

  static open(bytes: Uint8Array): Package {
    return new Package(new Map(Object.entries(unzipSync(bytes))));
  }

  copy(): Package {
    return new Package(new Map(this.parts));
  }

  read(path: string | undefined): XmlElement | undefined {
    const bytes = path === undefined ? undefined : this.parts.get(path);
    if (!bytes) return undefined;
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    return parseXml(new TextDecoder(encoding).decode(bytes));
  }

  write(path: string, xml: XmlElement | string): void {
    this.parts.set(path, strToU8(DECLARATION + (typeof xml === 'string' ? xml : writeXml(xml))));
  }

  /** The source of the package's own relationships is ''. */
  relationships(source: string): Relationship[] {
    return elementsOf(this.read(relationshipsPath(source)))
      .filter(({ attributes }) => attributes.TargetMode !== 'External')
      .map(({ attributes }) => ({
        id: attributes.Id,
        kind: attributes.Type.split('/').at(-1)!,
        path: new URL(attributes.Target, `package:/${source}`).pathname.slice(1),
      }));
  }

  related(source: string, kind: string): string | undefined {
    return this.relationships(source).find((relationship) => relationship.kind === kind)?.path;
  }

  /** Declares a new part, and returns the id of the relationship to it. */
  declare(path: string, contentType: string, source: string, relationshipType: string): string {
    const types = this.read('[Content_Types].xml')!;
    types.children.push(element('Override', { PartName: `/${path}`, ContentType: contentType }));
    this.write('[Content_Types].xml', types);

    const list = this.read(relationshipsPath(source)) ?? element('Relationships', { xmlns: RELATIONSHIPS_NAMESPACE });
    const id = `rIdAdded${list.children.length}`;
    list.children.push(element('Relationship', { Id: id, Type: relationshipType, Target: `/${path}` }));
    this.write(relationshipsPath(source), list);
    return id;
  }

  toBytes(): Uint8Array {
    return zipSync(Object.fromEntries(this.parts), { level: 1 });
  }
}
