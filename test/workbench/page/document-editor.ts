import type { Activity } from '../../host/document/history';
import { WordError } from '../../host/errors';
import type { StandIn } from '../../host/stand-in';
import { DocumentView } from './document-view';

/**
 * Lets a person type in the stand-in's document. The browser moves the caret, but never edits:
 * each key goes to the stand-in, and what that changed is drawn again.
 */
export class DocumentEditor {
  private readonly view: DocumentView;
  private readonly listening = new AbortController();
  private isComposing = false;
  /** Where the browser's selection was when it last agreed with the stand-in's. */
  private agreed?: StaticRange;

  constructor(
    private readonly word: StandIn,
    private readonly root: HTMLElement,
    private readonly onRefusal: (message: string) => void,
  ) {
    this.view = new DocumentView(word.model.document, root);
    word.model.history.listeners.add((activity) => this.show(activity));
    const options = { signal: this.listening.signal };
    document.addEventListener('selectionchange', () => this.readSelection(), options);
    root.addEventListener('beforeinput', (event) => this.input(event), options);
    root.addEventListener('keydown', (event) => this.shortcut(event), options);
    root.addEventListener('compositionstart', () => this.startComposing(), options);
    root.addEventListener('compositionend', ({ data }) => this.finishComposing(data), options);
    root.addEventListener('focus', () => this.showSelection(), options);
    root.addEventListener('blur', () => this.showSelection(), options);
    this.showSelection();
  }

  close(): void {
    this.listening.abort();
  }

  /** Tells the stand-in where the person has moved the caret. */
  readSelection(): void {
    const selection = getSelection()!;
    if (this.isComposing || !this.hasFocus || selection.rangeCount === 0) return;
    const range = selection.getRangeAt(0);
    const points = ['startContainer', 'startOffset', 'endContainer', 'endOffset'] as const;
    if (points.every((point) => range[point] === this.agreed?.[point])) return;
    this.agreed = new StaticRange(range);
    const extent = this.view.extentOf(range);
    if (extent) this.word.user.selectExtent(extent);
  }

  /** Does something as the user, who is told if the document refuses it. */
  perform(action: () => unknown): void {
    this.readSelection();
    try {
      action();
    } catch (error) {
      if (!(error instanceof WordError)) throw error;
      this.onRefusal(error.message);
    }
  }

  private get hasFocus(): boolean {
    return document.activeElement === this.root;
  }

  private input(event: InputEvent): void {
    event.preventDefault();
    if (this.isComposing) return;
    const { user } = this.word;
    const text = event.data ?? event.dataTransfer?.getData('text/plain') ?? '';
    const actions: Record<string, () => void> = {
      insertText: () => ([...text].length === 1 ? user.type(text) : user.paste(text)),
      insertParagraph: () => user.enter(),
      insertLineBreak: () => user.type('\v'),
      insertFromPaste: () => user.paste(text),
      deleteContentBackward: () => user.backspace(),
      deleteContentForward: () => user.deleteForward(),
      deleteByCut: () => user.backspace(),
      deleteWordBackward: () => this.deleteTarget(event),
      deleteWordForward: () => this.deleteTarget(event),
      formatBold: () => user.toggle('bold'),
      formatItalic: () => user.toggle('italic'),
    };
    if (actions[event.inputType]) this.perform(actions[event.inputType]);
  }

  private deleteTarget(event: InputEvent): void {
    const [target] = event.getTargetRanges();
    const extent = target && this.view.extentOf(target);
    if (!extent) return;
    this.word.user.selectExtent(extent);
    this.word.user.backspace();
  }

  private shortcut(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    this.perform(() => (key === 'y' || event.shiftKey ? this.word.user.redo() : this.word.user.undo()));
  }

  /** An input method cannot be stopped from editing the page, so its text is taken over when it is done. */
  private startComposing(): void {
    this.readSelection();
    this.isComposing = true;
  }

  private finishComposing(text: string): void {
    this.isComposing = false;
    this.view.redraw(this.word.model.history.selection.start.paragraph);
    this.view.drawAll();
    this.showSelection();
    if (text) this.perform(() => this.word.user.paste(text));
  }

  private show({ actor, changes, selectionMoved }: Activity): void {
    if (this.isComposing || this.listening.signal.aborted) return;
    if ([...changes.values()].some((kind) => kind !== 'changed')) this.view.drawAll();
    else for (const paragraph of changes.keys()) this.view.redraw(paragraph);
    this.showSelection();
    // The browser scrolls by itself when the person only moves the caret.
    const isTyped = actor === 'user' && changes.size > 0;
    const isSelectedByAddIn = actor === 'addIn' && changes.size === 0;
    if (selectionMoved && (isTyped || isSelectedByAddIn)) this.scrollToSelection();
  }

  private showSelection(): void {
    const { selection } = this.word.model.history;
    const range = this.view.rangeOf(selection);
    // Setting the browser's selection would take the focus from the pane.
    CSS.highlights?.set('selection', this.hasFocus ? new Highlight() : new Highlight(range));
    if (!this.hasFocus) return;
    const current = getSelection()!;
    const shown = current.rangeCount > 0 ? this.view.extentOf(current.getRangeAt(0)) : undefined;
    const isShown = (['start', 'end'] as const).every(
      (edge) => shown?.[edge].paragraph === selection[edge].paragraph && shown[edge].offset === selection[edge].offset,
    );
    if (!isShown)
      current.setBaseAndExtent(range.startContainer, range.startOffset, range.endContainer, range.endOffset);
    this.agreed = new StaticRange(current.getRangeAt(0));
  }

  private scrollToSelection(): void {
    const { endContainer } = this.view.rangeOf(this.word.model.history.selection);
    const element = endContainer instanceof Element ? endContainer : endContainer.parentElement;
    element?.scrollIntoView({ block: 'nearest' });
  }
}
