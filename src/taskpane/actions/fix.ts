import { isCertain } from '../../core';
import type { Pane } from '../pane';
import { reviewOf } from '../review/review';
import { applyToDocument } from './apply';
import { messages } from './messages';
import { dismissOutcome, noteWrite, perform, showOutcome } from './perform';
import { hasTextInScope, scanDocument, type Scope } from './scan';

/** Applies the certain findings with no review, and offers to review the rest. */
export async function fixNow(pane: Pane, scope: Scope = 'document'): Promise<void> {
  const m = messages[pane.language];
  await perform(pane, async (control) => {
    dismissOutcome(pane);
    const scan = await scanDocument(pane, { scope }, control);
    if (!scan) return;
    if (scan.findings.length === 0) return showOutcome(pane, { intent: 'success', text: m.nothingFound });

    const certain = scan.findings.filter(isCertain);
    const applied = certain.length > 0 ? await applyToDocument(pane, scan, certain, control) : undefined;
    if (applied) noteWrite(pane);
    const outcome = applied?.outcome ?? { intent: 'info', text: m.nothingCertain };
    const suggested = scan.findings.length - certain.length;
    if (suggested === 0) return showOutcome(pane, outcome);
    const review = { label: m.review, run: () => void reviewOf(pane).resume(scope, scan, applied?.result) };
    showOutcome(pane, {
      ...outcome,
      text: outcome.intent === 'error' ? outcome.text : m.sentences([outcome.text, m.suggestionsLeft(suggested)]),
      actions: [review, ...(outcome.actions ?? [])],
    });
  });
}

/** Reads the selection as a formula, however unlikely the scan found it. */
export async function formatSelectionAsFormula(pane: Pane): Promise<void> {
  const m = messages[pane.language];
  await perform(pane, async (control) => {
    const host = pane.createHost();
    const paragraphs = await host.read({
      ...control.step(m.reading),
      scope: 'selection',
      needsDetail: (bare) => bare.filter(hasTextInScope).map(({ id }) => id),
    });
    const selected = paragraphs.filter(hasTextInScope);
    if (selected.length === 0) return showOutcome(pane, { intent: 'info', text: m.selectFirst });

    const findings = await pane.worker.call('readAsFormulas', selected, control.step(m.scanning));
    if (findings.length === 0) return showOutcome(pane, { intent: 'info', text: m.noFormula });
    const reasoned = findings.map((finding) => ({ ...finding, reason: m.formulaReason }));
    showOutcome(pane, (await applyToDocument(pane, { host, paragraphs }, reasoned, control)).outcome);
    noteWrite(pane);
  });
}
