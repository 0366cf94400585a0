import { type ApplyResult, isCertain } from '../../core';
import { applyToDocument } from '../actions/apply';
import { messages as actionMessages } from '../actions/messages';
import { dismissOutcome, perform, showOutcome, writeCount } from '../actions/perform';
import { type Scan, scanDocument, scanSettings, type Scope, updateScan } from '../actions/scan';
import { oncePerPane, type Pane } from '../pane';
import { State } from '../state/observable';
import type { TaskControl } from '../state/tasks';
import { paragraphsToSearch, type Trace, tracesOf } from './carry-over';
import { chosenFinding, type Decision, decisionOn, type Item } from './items';
import { messages } from './messages';
import { continuedSession, newSession, openItems, type Session } from './session';

/** The findings under review, if there are any, and what can be done with them. */
export class Review extends State<Session | undefined> {
  constructor(private readonly pane: Pane) {
    super(undefined);
    writeCount(pane).subscribe(() => void this.refresh());
    pane.tab.subscribe(() => void this.followSettings());
  }

  async start(scope: Scope): Promise<void> {
    await perform(this.pane, async (control) => {
      dismissOutcome(this.pane);
      const scan = await scanDocument(this.pane, { scope }, control);
      if (scan?.findings.length) this.set(newSession(scope, scan));
      else if (scan) this.reportNothingFound();
    });
  }

  /** Reviews what is left of a scan whose certain findings have been applied. */
  async resume(scope: Scope, scan: Scan, result?: ApplyResult): Promise<void> {
    const session = newSession(scope, scan);
    const done = new Set(session.items.filter(({ finding }) => isCertain(finding)));
    this.pane.tab.set('review');
    await perform(this.pane, async (control) => {
      dismissOutcome(this.pane);
      this.set(await this.rescan(session, tracesOf(session.items, result?.applied, done), control));
      if (!this.get()) this.reportNothingFound();
    });
  }

  /** Scans again, and keeps the user's decisions. */
  async refresh(): Promise<void> {
    if (!this.get()) return;
    await perform(this.pane, async (control) => {
      const session = this.get();
      if (!session) return;
      const next = await this.rescan(session, tracesOf(session.items), control);
      if (this.get()) this.set(next);
    });
  }

  close(): void {
    this.set(undefined);
  }

  decide(items: readonly Item[], decision: Partial<Decision>): void {
    const session = this.get();
    if (!session) return;
    const decisions = new Map(session.decisions);
    for (const item of items) decisions.set(item, { ...decisionOn(item, decisions), ...decision });
    this.set({ ...session, decisions });
  }

  /** Brings skipped items back, unticked. It scans again, since a standing order may have come or gone. */
  async reopen(isWanted: (item: Item) => boolean): Promise<void> {
    const session = this.get();
    const skipped = session?.items.filter((item) => decisionOn(item, session.decisions).state === 'skipped') ?? [];
    this.decide(skipped.filter(isWanted), { state: 'unticked' });
    await this.refresh();
  }

  async apply(items: readonly Item[]): Promise<void> {
    const scan = this.get()?.scan;
    await perform(this.pane, async (control) => {
      const session = this.get();
      // A second click that waited its turn is about findings that are gone.
      if (!session || session.scan !== scan) return;
      const findings = items.map((item) => chosenFinding(item, session.decisions));
      const { result, outcome } = await applyToDocument(this.pane, session.scan, findings, control);
      showOutcome(this.pane, outcome);

      const traces = tracesOf(session.items, [...result.applied, ...(result.partial ?? [])], new Set(items));
      const written = new Set(findings.map(({ paragraphId }) => paragraphId));
      const { decisions } = this.get() ?? session;
      const isAnyOpen = traces.some(({ item }) => decisionOn(item, decisions).state !== 'skipped');
      let next: Session | undefined;
      try {
        if (isAnyOpen && this.get()) next = await this.rescan(session, traces, control, written);
      } finally {
        // The old findings' offsets no longer hold, so without a rescan the review is over.
        if (this.get()) this.set(next);
      }
    });
  }

  /** Selects the item in Word. */
  async show({ finding }: Item): Promise<void> {
    const host = this.get()?.scan.host;
    if (!host || this.pane.tasks.get()) return;
    const m = messages[this.pane.language];
    const isThere = await host.select(finding.paragraphId, finding).catch(() => false);
    if (isThere) return this.pane.notices.dismiss('moved');
    const scanAgain = (): void => {
      this.pane.notices.dismiss('moved');
      void this.refresh();
    };
    this.pane.notices.show({
      id: 'moved',
      intent: 'info',
      text: m.moved,
      actions: [{ label: m.scanAgain, run: scanAgain }],
    });
  }

  /** What was changed on another tab holds as soon as the user is back. */
  private async followSettings(): Promise<void> {
    const scan = this.get()?.scan;
    if (!scan || this.pane.tab.get() !== 'review') return;
    if (JSON.stringify(await scanSettings(this.pane)) !== JSON.stringify(scan.settings)) await this.refresh();
  }

  /** Given the ids of the paragraphs that were just written, it keeps what it knows of the others. */
  private async rescan(
    old: Session,
    traces: Trace[],
    control: TaskControl,
    written?: ReadonlySet<string>,
  ): Promise<Session | undefined> {
    const only = old.scope === 'selection' ? paragraphsToSearch.bind(undefined, traces) : undefined;
    const updated = written && (await updateScan(this.pane, old.scan, written, control));
    const scan = updated ?? (await scanDocument(this.pane, { scope: 'document', only }, control));
    // The user may have gone on ticking while the scan ran.
    const latest = this.get();
    const next = scan && continuedSession(latest?.scan === old.scan ? latest : old, traces, scan);
    return next && openItems(next).length > 0 ? next : undefined;
  }

  private reportNothingFound(): void {
    showOutcome(this.pane, { intent: 'success', text: actionMessages[this.pane.language].nothingFound });
  }
}

export const reviewOf = oncePerPane((pane) => new Review(pane));
