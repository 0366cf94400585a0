import { InputError } from '../../core';
import {
  attribute,
  type DecodedXml,
  decodeXml,
  encodeXml,
  isZip,
  parseXml,
  withContent,
  writeZip,
  type XmlElement,
  ZipArchive,
} from '../ooxml';
import { notAWordPackage, notAZipFile } from './file-kind';

interface Relationship {
  /** The end of the type's address, which Transitional and Strict OOXML share. */
  type: string;
  /** The zip entry's name. */
  part: string;
}

/** Where Office and .NET keep signatures. A signature that was removed leaves only its origin part there. */
const SIGNATURE = /^(_xmlsignatures|package\/services\/digital-signature)\/.*\.(xml|psdsxs)$/i;

/** The parts of a .docx, found by their relationships and not by their names. */
export class WordPackage {
  readonly mainPart: string;
  readonly isSigned: boolean;
  private readonly zip: ZipArchive;
  private readonly relationships: Relationship[];

  constructor(private readonly bytes: Uint8Array) {
    if (!isZip(bytes)) throw notAZipFile(bytes);
    this.zip = new ZipArchive(bytes);
    const main = this.relationshipsOf('').find(({ type }) => type === 'officeDocument');
    if (!main && ['word/document.xml', 'word/styles.xml'].some((name) => this.zip.find(name))) {
      throw new InputError('The file is damaged: its main part, or the link to it, is missing.');
    }
    if (!main || /^(xl|ppt)\//.test(main.part)) throw notAWordPackage(this.zip);
    this.mainPart = main.part;
    this.isSigned = this.zip.entries.some(({ name }) => SIGNATURE.test(name));
    this.relationships = this.relationshipsOf(main.part);
  }

  /** The main part's related parts of one type, such as `header`. */
  related(type: string): string[] {
    const parts = this.relationships.filter((each) => each.type === type).map(({ part }) => part);
    return [...new Set(parts)].sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  }

  readText(part: string): DecodedXml {
    return decodeXml(this.zip.read(part) ?? new Uint8Array(), part);
  }

  readTree(part: string | undefined): XmlElement | undefined {
    if (part === undefined || !this.zip.find(part)?.size) return undefined;
    return parseXml(this.readText(part).xml, part, ({ name }) => name === 'w:latentStyles' || name === 'w:rsid');
  }

  /** The file with these parts replaced. All others keep their packed bytes. */
  save(replaced: ReadonlyMap<string, DecodedXml>): Uint8Array {
    if (replaced.size === 0) return this.bytes;
    return writeZip(
      this.zip.entries.map((entry) => {
        const content = replaced.get(this.zip.find(entry.name)?.name ?? '');
        return content ? withContent(entry, encodeXml(content)) : entry;
      }),
    );
  }

  private relationshipsOf(part: string): Relationship[] {
    const path = part.split(/[/\\]/);
    const folder = path.slice(0, -1);
    const links = this.readTree([...folder, '_rels', `${path.at(-1)}.rels`].join('/'))?.children ?? [];
    return links.flatMap((link) => {
      const entry = this.zip.find(resolveTarget(folder, attribute(link, 'Target') ?? ''));
      if (!entry?.size || attribute(link, 'TargetMode') === 'External') return [];
      return { type: attribute(link, 'Type')?.split('/').at(-1) ?? '', part: entry.name };
    });
  }
}

function resolveTarget(folder: string[], target: string): string {
  const path = /^[/\\]/.test(target) ? [] : [...folder];
  for (const step of target.split(/[/\\]/)) {
    if (step === '..') path.pop();
    else if (step !== '.' && step !== '') path.push(step);
  }
  return path.join('/');
}
