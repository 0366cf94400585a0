import { applyEdits, type Edit, growth, movedEdit } from './edit';
import type { RuleSource } from './finding';
import type { Paragraph } from './paragraph';
import { sliceRichText } from './rich-text';
import { editsToMake } from './shrink';
import { firstEndingAfter, groupOverlapping, inOrder, type Span } from './span';

const WRITTEN = -1;

export interface Correction extends Span {
  edits: Edit[];
  sources: RuleSource[];
}

/** A corrected stretch of the current text. */
interface Patch extends Span {
  original: Span;
  /** For each character, its offset in the original text, or WRITTEN. */
  origins: number[];
  sources: RuleSource[];
  /** The edits of the original, known at once as long as no correction lies upon another. */
  direct?: Edit[];
}

function copyOf({ start, end, original, origins, sources, direct }: Patch): Patch {
  return { start, end, original, origins, sources, direct };
}

/**
 * A paragraph with corrections applied one upon another. It remembers where each character came from, so that
 * `h2o` → `H2O` → H₂O can be told as one correction of the original.
 */
export class Draft {
  private patches: Patch[] = [];
  /** Until a correction rewords something, every offset is the original's. */
  private isReworded = false;
  current: Paragraph;

  constructor(readonly original: Paragraph) {
    this.current = original;
  }

  /** Applies corrections of the current text whose edits are shrunk and disjoint. Those that overlap become one. */
  apply(corrections: readonly Correction[]): void {
    const all: Edit[] = [];
    const patches: Patch[] = [];
    let shift = 0;
    for (const group of groupOverlapping<Patch | Correction>([...this.patches, ...corrections])) {
      const earlier: Patch[] = [];
      let edits: Edit[] = [];
      let sources: RuleSource[] = [];
      for (const member of group.members) {
        if ('origins' in member) earlier.push(member);
        else {
          edits = edits.length === 0 ? member.edits : inOrder(edits.concat(member.edits));
          sources = sources.length === 0 ? member.sources : sources.concat(member.sources);
        }
      }
      if (earlier.length > 0) sources = earlier.flatMap((patch) => patch.sources).concat(sources);
      const isUntouched = edits.length === 0 && earlier.length === 1;
      const patch = isUntouched ? copyOf(earlier[0]) : this.join(group, earlier, edits, sources);
      patch.start += shift;
      patch.end += shift;
      patches.push(patch);
      for (const edit of edits) all.push(edit);
      shift += growth(edits);
    }
    this.patches = patches;
    this.isReworded ||= all.some((edit) => edit.kind === 'replace');
    this.current = applyEdits(this.current, all);
  }

  /** The smallest span of the original that holds all that a span of the current text came from. */
  toOriginal({ start, end }: Span): Span {
    if (!this.isReworded) return { start, end };
    const origin = this.originOf(start);
    const first = origin === WRITTEN ? this.patchAt(start).original.start : origin;
    if (start === end) return { start: first, end: first };
    const last = this.originOf(end - 1);
    return { start: first, end: last === WRITTEN ? this.patchAt(end - 1).original.end : last + 1 };
  }

  /** The same edits on the original, or undefined if one touches text that a correction wrote. */
  editsOfOriginal(edits: Edit[]): Edit[] | undefined {
    if (!this.isReworded) return edits;
    const moved = edits.map((edit) => this.editOfOriginal(edit));
    return moved.every((edit) => edit !== undefined) ? moved : undefined;
  }

  private editOfOriginal(edit: Edit): Edit | undefined {
    const first = this.originOf(edit.start);
    if (first === WRITTEN) return undefined;
    for (let offset = edit.start + 1; offset < edit.end; offset++) {
      if (this.originOf(offset) !== first + offset - edit.start) return undefined;
    }
    return movedEdit(edit, first - edit.start);
  }

  corrections(): Correction[] {
    return this.patches
      .map((patch) => {
        const { original, direct, sources } = patch;
        return { start: original.start, end: original.end, edits: direct ?? this.editsOf(patch), sources };
      })
      .filter(({ edits }) => edits.length > 0);
  }

  private patchAt(offset: number): Patch {
    return this.patches[firstEndingAfter(this.patches, offset)];
  }

  private originOf(offset: number): number {
    if (!this.isReworded) return offset;
    const index = firstEndingAfter(this.patches, offset);
    const patch = index < this.patches.length ? this.patches[index] : undefined;
    return patch && patch.start <= offset ? patch.origins[offset - patch.start] : this.offsetBetweenPatches(offset);
  }

  private join(span: Span, earlier: Patch[], edits: Edit[], sources: RuleSource[]): Patch {
    const origins: number[] = [];
    let offset = span.start;
    for (const edit of edits) {
      if (edit.kind === 'format') continue;
      for (; offset < edit.start; offset++) origins.push(this.originOf(offset));
      for (let count = 0; count < edit.text.length; count++) origins.push(WRITTEN);
      offset = edit.end;
    }
    for (; offset < span.end; offset++) origins.push(this.originOf(offset));

    const first = earlier.at(0);
    const last = earlier.at(-1);
    const start = first ? first.original.start - (first.start - span.start) : this.offsetBetweenPatches(span.start);
    const end = last ? last.original.end + (span.end - last.end) : start + span.end - span.start;
    // An insertion may inherit from a neighbour that an earlier correction has formatted.
    const isDirect = !first && (this.patches.length === 0 || edits.every((edit) => edit.start < edit.end));
    const direct = isDirect ? edits.map((edit) => movedEdit(edit, start - span.start)) : undefined;
    return { start: span.start, end: span.start + origins.length, original: { start, end }, origins, sources, direct };
  }

  private offsetBetweenPatches(offset: number): number {
    const before = firstEndingAfter(this.patches, offset) - 1;
    return before < 0 ? offset : offset + this.patches[before].original.end - this.patches[before].end;
  }

  /** Compares each stretch, kept or written, with the part of the original that it stands for. */
  private editsOf({ start, original, origins }: Patch): Edit[] {
    const edits: Edit[] = [];
    let position = original.start;
    const restate = (from: number, to: number, end: number): void => {
      if (from === to && position === end) return;
      const wanted = sliceRichText(this.current, { start: start + from, end: start + to });
      edits.push(...editsToMake(this.original, { start: position, end }, wanted));
      position = end;
    };
    let index = 0;
    do {
      const written = index;
      while (origins[index] === WRITTEN) index++;
      restate(written, index, origins[index] ?? original.end);
      const kept = index;
      while (origins[index] === position + index - kept) index++;
      restate(kept, index, position + index - kept);
    } while (index < origins.length || position < original.end);
    return edits;
  }
}
