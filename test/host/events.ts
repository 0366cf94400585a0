import type { Activity } from './document/history';
import type { Model } from './document/model';

export const PARAGRAPH_EVENTS = ['ParagraphAdded', 'ParagraphChanged', 'ParagraphDeleted'] as const;
const KINDS = { ParagraphAdded: 'added', ParagraphChanged: 'changed', ParagraphDeleted: 'deleted' };

export type HostEvent =
  | { type: 'SelectionChanged' }
  | { type: 'VisibilityChanged'; isVisible: boolean }
  | { type: (typeof PARAGRAPH_EVENTS)[number]; uniqueLocalIds: (string | null)[]; source: 'Local' | 'Remote' };

const DELAYS = { prompt: [0], late: [400], twice: [0, 50], never: [] };

/** Turns what happens in the document into events, and decides when the add-in gets them. */
export class HostEvents {
  /** Overrides the `eventDelivery` quirk: the event arrives once after each delay returned, in milliseconds. */
  delays?: (event: HostEvent) => number[];
  /** While true, events wait in `held`, where a test may drop, repeat or reorder them. */
  hold = false;
  held: HostEvent[] = [];
  /** Whoever hands events to office.js. */
  receiver?: (event: HostEvent) => void;
  private readonly timers = new Set<ReturnType<typeof setTimeout>>();

  constructor(private readonly model: Model) {
    model.history.listeners.add((activity) => this.raiseFor(activity));
  }

  raise(event: HostEvent): void {
    if (this.hold) {
      this.held.push(event);
      return;
    }
    for (const delay of this.delays?.(event) ?? DELAYS[this.model.quirks.eventDelivery]) {
      const timer = setTimeout(() => {
        this.timers.delete(timer);
        this.deliver(event);
      }, delay);
      this.timers.add(timer);
    }
  }

  deliver(event: HostEvent): void {
    this.receiver?.(event);
  }

  /** Delivers the held events now. */
  release(): void {
    for (const event of this.held.splice(0)) this.deliver(event);
  }

  stop(): void {
    this.timers.forEach((timer) => clearTimeout(timer));
    this.receiver = undefined;
  }

  private raiseFor({ actor, changes, selectionMoved }: Activity): void {
    const isSilent = actor === 'addIn' && !this.model.quirks.echoOwnEdits;
    for (const type of isSilent ? [] : PARAGRAPH_EVENTS) {
      const paragraphs = [...changes].filter(([, kind]) => kind === KINDS[type]);
      const uniqueLocalIds = paragraphs.map(([paragraph]) => this.model.uniqueLocalId(paragraph));
      if (paragraphs.length > 0)
        this.raise({ type, uniqueLocalIds, source: actor === 'coauthor' ? 'Remote' : 'Local' });
    }
    if (selectionMoved && !isSilent) this.raise({ type: 'SelectionChanged' });
  }
}
