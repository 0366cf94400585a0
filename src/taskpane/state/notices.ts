import { State } from './observable';

export interface Notice {
  /** A new notice takes the place of the one with the same id. */
  id: string;
  intent: 'success' | 'info' | 'warning' | 'error';
  /** Already in the user's language. */
  text: string;
  /** Lines that name what the text counts. */
  details?: string[];
  actions?: { label: string; run(): void }[];
}

/** The messages at the foot of the pane. None goes away by a timer. */
export class Notices extends State<readonly Notice[]> {
  constructor() {
    super([]);
  }

  show(notice: Notice): void {
    this.set([...this.without(notice.id), notice]);
  }

  dismiss(id: string): void {
    if (this.get().some((notice) => notice.id === id)) this.set(this.without(id));
  }

  /** The user has moved on. What went well, and offers nothing more, need not take up room. */
  dismissPlainSuccesses(): void {
    for (const { id, intent, actions, details } of this.get()) {
      if (intent === 'success' && !actions?.length && !details?.length) this.dismiss(id);
    }
  }

  private without(id: string): Notice[] {
    return this.get().filter((notice) => notice.id !== id);
  }
}
