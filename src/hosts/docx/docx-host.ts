import {
  type ApplyOptions,
  type ApplyResult,
  byPosition,
  type Change,
  type Host,
  type Paragraph,
  type SkipReason,
} from '../../core';
import { type ParagraphSource, readSettings, Styles } from '../ooxml';
import type { PartEditor } from './part-editor';
import { RevisionIds } from './revisions';
import { checkSize } from './size-check';
import { StoryPart } from './story-part';
import { WordPackage } from './word-package';

/** By relationship type. Comments are about the document and not part of it, so they are left alone. */
const STORIES = { header: 'header', footer: 'footer', footnotes: 'footnote', endnotes: 'endnote' } as const;

/** A .docx, .docm, .dotx or .dotm file in memory. */
export class DocxHost implements Host {
  /** Why all of the text is locked, if it is. Any change would break a signature. */
  readonly restriction: 'protected' | 'signed' | undefined;
  /** The document has Track Changes on, so every change becomes a revision. */
  readonly tracksChanges: boolean;
  private readonly parts = new Map<string, StoryPart>();
  private located: { part: StoryPart; source: ParagraphSource }[] | undefined;

  private constructor(private readonly file: WordPackage) {
    const settings = readSettings(file.readTree(file.related('settings')[0]));
    const styles = new Styles(file.readTree(file.related('styles')[0]));
    this.tracksChanges = settings.tracksChanges;
    this.restriction = file.isSigned ? 'signed' : settings.isProtected ? 'protected' : undefined;
    const others = Object.entries(STORIES).flatMap(([type, story]) =>
      file.related(type).map((name) => [name, story] as const),
    );
    for (const [name, story] of [[file.mainPart, 'body'] as const, ...others]) {
      if (this.parts.has(name)) continue;
      const options = { story, styles, isLocked: this.restriction !== undefined };
      this.parts.set(name, new StoryPart(name, file.readText(name), options));
    }
    checkSize(this.xmlOfStories());
    this.locate();
  }

  /** Throws an `InputError` that says what is wrong with the file. */
  static open(bytes: Uint8Array): DocxHost {
    return new DocxHost(new WordPackage(bytes));
  }

  /** The body, the headers, the footers, the footnotes and the endnotes, each followed by its text boxes. */
  async read(): Promise<Paragraph[]> {
    return this.locate().map(({ source }, index) => ({ ...source.paragraph, id: String(index) }));
  }

  async apply(changes: readonly Change[], { trackChanges = false }: ApplyOptions = {}): Promise<ApplyResult> {
    const located = this.locate();
    const options = { isTracked: trackChanges || this.tracksChanges, ids: new RevisionIds(() => this.xmlWithIds()) };
    const editors = new Map<StoryPart, PartEditor>();
    const add = (change: Change): SkipReason | undefined => {
      const { part, source } = (/^\d+$/.test(change.paragraphId) && located[Number(change.paragraphId)]) || {};
      if (!part || !source) return 'textChanged';
      if (!editors.has(part)) editors.set(part, part.startEditing(options));
      return editors.get(part)?.add(source, change);
    };
    const result: ApplyResult = { applied: [], skipped: [] };
    for (const change of [...changes].sort(
      (a, b) => Number(a.paragraphId) - Number(b.paragraphId) || byPosition(a, b),
    )) {
      const reason = add(change);
      if (reason) result.skipped.push({ change, reason });
      else result.applied.push(change);
    }
    // Every part is written before any is replaced, so that a failure leaves the document as it was.
    const written = [...editors].flatMap(([part, editor]) => (editor.hasChanges ? { part, xml: editor.write() } : []));
    for (const { part, xml } of written) part.replaceXml(xml);
    this.located = undefined;
    return result;
  }

  /** The file as it is now. With no change, these are the bytes that were opened. */
  save(): Uint8Array {
    const changed = [...this.parts.values()].filter((part) => part.isChanged);
    return this.file.save(new Map(changed.map(({ name, content }) => [name, content])));
  }

  private locate(): { part: StoryPart; source: ParagraphSource }[] {
    return (this.located ??= [...this.parts.values()].flatMap((part) =>
      part.sources.map((source) => ({ part, source })),
    ));
  }

  private xmlOfStories(): string[] {
    return [...this.parts.values()].map(({ content }) => content.xml);
  }

  private xmlWithIds(): string[] {
    const others = ['comments', 'styles', 'numbering'].flatMap((type) => this.file.related(type));
    return [...this.xmlOfStories(), ...others.map((name) => this.file.readText(name).xml)];
  }
}
