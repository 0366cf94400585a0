import { childOf, named, valueOf, type XmlElement } from './xml';

/** What the cells of one run share. It never changes: an edit makes a new one. */
export interface Run {
  /** The children of `w:rPr`. */
  properties: readonly XmlElement[];
  /** The links, revisions and content controls around the run, outermost first. Each holds only its own properties. */
  wrappers: readonly XmlElement[];
}

export type CellKind =
  | 'character'
  | 'symbol'
  | 'noteMark'
  | 'commentMark'
  | 'equation'
  /** A picture, shape or text box. */
  | 'object'
  | 'fieldCode'
  /** A bookmark or the like, which takes no room and outlives the text around it. */
  | 'marker';

/** One character of a paragraph, or one thing that stands between characters. */
export interface Cell {
  kind: CellKind;
  text: string;
  run: Run;
  /** The XML of anything but a plain character. */
  source?: XmlElement;
  /** The source stands beside the runs, not in one. */
  outsideRun?: boolean;
}

export const isDeletion = ({ name }: XmlElement) => name === 'w:del' || name === 'w:moveFrom';
export const isInsertion = ({ name }: XmlElement) => name === 'w:ins' || name === 'w:moveTo';
export const isDeleted = (cell: Cell) => cell.run.wrappers.some(isDeletion);
export const takesRoom = (cell: Cell) => cell.kind !== 'marker';
/** Whether the caret has to step over it. */
export const isVisible = (cell: Cell) => takesRoom(cell) && cell.kind !== 'fieldCode' && !isDeleted(cell);

export function isLockedControl(wrapper: XmlElement): boolean {
  const lock = valueOf(childOf(childOf(wrapper, 'w:sdtPr'), 'w:lock'));
  return lock === 'contentLocked' || lock === 'sdtContentLocked';
}

const PROPERTY_ORDER = `ins del moveFrom moveTo rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow
  emboss imprint noProof snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd
  fitText vertAlign rtl cs em lang eastAsianLayout specVanish oMath extension rPrChange`.split(/\s+/);

function rank({ name }: XmlElement): number {
  return PROPERTY_ORDER.indexOf(name.startsWith('w:') ? name.slice(2) : 'extension');
}

export function without(properties: readonly XmlElement[], ...names: string[]): readonly XmlElement[] {
  if (!names.some((name) => named(properties, name))) return properties;
  return properties.filter(({ name }) => !names.includes(name));
}

/** Sets a run property, in the place that the schema gives it. */
export function withProperty(properties: readonly XmlElement[], property: XmlElement): XmlElement[] {
  return [...without(properties, property.name), property].sort((a, b) => rank(a) - rank(b));
}
