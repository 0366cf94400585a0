import { type Format, PLAIN } from '../../core';
import { child, escapeXml, type RunProperties, type XmlElement } from '../ooxml';
import type { PartWriter } from './part-writer';
import { isOurs } from './revisions';

/** The schema's order. Extensions come after these, and `w:rPrChange` last. */
const ORDER = (
  'ins del moveFrom moveTo rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint ' +
  'noProof snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText ' +
  'vertAlign rtl cs em lang eastAsianLayout specVanish oMath'
).split(' ');
const ALIGNMENTS = { sub: 'subscript', sup: 'superscript', none: 'baseline' };
const HIGHLIGHT =
  /^(none|black|white|lightGray|blue|cyan|green|magenta|red|yellow|dark(Blue|Cyan|Green|Magenta|Red|Yellow|Gray))$/;

interface Property {
  rank: number;
  xml: string;
}

/** Word refuses to open a file with a value that the schema does not list. */
export function isWritable({ script = 'none', highlight = 'none' }: Format): boolean {
  return Object.hasOwn(ALIGNMENTS, script) && HIGHLIGHT.test(highlight);
}

export interface PropertiesChange {
  /** The keys to set. */
  format: Format | undefined;
  /** Text that we insert as a revision has no earlier formatting to remember. */
  isNewText: boolean;
  /** A run that is split keeps its revision's id in the first piece only. */
  isCopy: boolean;
}

/** The `w:rPr` for a piece of a run. */
export function writeRunProperties(writer: PartWriter, base: RunProperties, change: PropertiesChange): string {
  const { element } = base;
  const earlier = child(element, 'w:rPrChange');
  if (!change.format && !earlier) return element ? writer.whole(element) : '';

  const own = (element?.children ?? []).filter((each) => each !== earlier);
  let properties = own.map((each) => ({ rank: rankOf(each.name), xml: writer.whole(each) }));
  const before = joined(properties);
  for (const [name, value] of settingsFor(base, change.format ?? {})) {
    properties = withProperty(writer, properties, name, value);
  }
  let content = joined(properties);
  if (change.isNewText) return writer.enclosed(element, 'rPr', content);
  if (change.format && writer.isTracked) content += formatRevision(writer, before, content, earlier);
  else if (earlier) content += change.isCopy ? copyOf(writer, earlier) : writer.whole(earlier);
  return writer.enclosed(element, 'rPr', content);
}

/** Each property with its value: `true` for a bare element, and undefined where the styles give what is wanted. */
function settingsFor(base: RunProperties, format: Format): [string, string | true | undefined][] {
  const complex = base.isComplexScript ? 'Cs' : '';
  const written: [keyof Format, string, string | true | undefined][] = [
    ['bold', `b${complex}`, format.bold || '0'],
    ['italic', `i${complex}`, format.italic || '0'],
    ['highlight', 'highlight', format.highlight],
    ['script', 'vertAlign', format.script && ALIGNMENTS[format.script]],
  ];
  return written
    .filter(([key]) => format[key] !== undefined)
    .map(([key, name, value]) => [name, format[key] === (base.inheritedFormat[key] ?? PLAIN[key]) ? undefined : value]);
}

function withProperty({ w }: PartWriter, properties: Property[], name: string, value?: string | true): Property[] {
  const rank = ORDER.indexOf(name);
  const others = properties.filter((each) => each.rank !== rank);
  if (value === undefined) return others;
  const later = others.findIndex((each) => each.rank > rank);
  const xml = value === true ? `<${w}${name}/>` : `<${w}${name} ${w}val="${escapeXml(value)}"/>`;
  others.splice(later < 0 ? others.length : later, 0, { rank, xml });
  return others;
}

/** A run has room for one format revision. As in Word, a new one takes over, and rejecting it rejects both. */
function formatRevision(writer: PartWriter, before: string, after: string, earlier: XmlElement | undefined): string {
  const remembered = child(earlier, 'w:rPr');
  const original = earlier ? (remembered?.children ?? []).map((each) => writer.whole(each)).join('') : before;
  if (isOurs(earlier) && original === after) return '';
  const declarations = (earlier && writer.startTag(earlier).match(/\sxmlns\S*\s*=\s*("[^"]*"|'[^']*')/g)) ?? [];
  const properties = remembered ? writer.whole(remembered) : writer.element('rPr', original);
  return `${writer.revision('rPrChange')}${declarations.join('')}>${properties}</${writer.w}rPrChange>`;
}

function copyOf(writer: PartWriter, { start, contentStart, end }: XmlElement): string {
  return writer.ids.renumbered(writer.slice(start, contentStart)) + writer.slice(contentStart, end);
}

function rankOf(name: string): number {
  const rank = name.startsWith('w:') ? ORDER.indexOf(name.slice('w:'.length)) : -1;
  return rank < 0 ? ORDER.length : rank;
}

function joined(properties: Property[]): string {
  return properties.map(({ xml }) => xml).join('');
}
