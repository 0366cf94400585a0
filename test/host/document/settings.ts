import { OFFICE_RELATIONSHIPS, type Package, wordContentType } from './package';
import { childOf, element, elementsOf, isOn, WORD_NAMESPACE } from './xml';

const BEFORE_TRACK_REVISIONS = `writeProtection view zoom removePersonalInformation removeDateAndTime
  doNotDisplayPageBoundaries displayBackgroundShape printPostScriptOverText printFractionalCharacterWidth printFormsData
  embedTrueTypeFonts embedSystemFonts saveSubsetFonts saveFormsData mirrorMargins alignBordersAndEdges
  bordersDoNotSurroundHeader bordersDoNotSurroundFooter gutterAtTop hideSpellingErrors hideGrammaticalErrors
  activeWritingStyle proofState formsDesign attachedTemplate linkStyles stylePaneFormatFilter stylePaneSortMethod
  documentType mailMerge revisionView`.split(/\s+/);

/** Track Changes and editing restrictions. */
export class DocumentSettings {
  trackChanges: boolean;
  /** The enforced restriction, such as `readOnly`, `forms` or `trackedChanges`. */
  readonly protection?: string;
  private readonly trackedAtFirst: boolean;

  constructor(
    file: Package,
    private readonly main: string,
  ) {
    const root = file.read(file.related(main, 'settings'));
    const { 'w:enforcement': enforced, 'w:edit': edit } = childOf(root, 'w:documentProtection')?.attributes ?? {};
    if (/^(1|true|on)$/.test(enforced) && edit !== 'none') this.protection = edit;
    this.trackedAtFirst = isOn(childOf(root, 'w:trackRevisions')) || this.protection === 'trackedChanges';
    this.trackChanges = this.trackedAtFirst;
  }

  saveTo(file: Package): void {
    if (this.trackChanges === this.trackedAtFirst) return;
    let path = file.related(this.main, 'settings');
    if (!path) {
      path = 'word/settings.xml';
      file.declare(path, wordContentType('settings'), this.main, `${OFFICE_RELATIONSHIPS}/settings`);
    }
    const root = file.read(path) ?? element('w:settings', { 'xmlns:w': WORD_NAMESPACE });
    const children = elementsOf(root).filter(({ name }) => name !== 'w:trackRevisions');
    const place = children.filter(({ name }) => BEFORE_TRACK_REVISIONS.includes(name.slice(2))).length;
    if (this.trackChanges) children.splice(place, 0, element('w:trackRevisions'));
    file.write(path, { ...root, children });
  }
}
