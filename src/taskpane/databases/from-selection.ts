import {
  InputError,
  type Paragraph,
  PARAGRAPH_BREAK,
  pushFormat,
  type RichText,
  sliceRichText,
  spanInScope,
} from '../../core';
import { ruleFromRichText } from '../../rules/from-rich-text';
import { perform, showOutcome } from '../actions/perform';
import { hasTextInScope } from '../actions/scan';
import type { Pane } from '../pane';
import type { Home } from './edits';
import { messages } from './messages';
import { navigationOf } from './navigation';

/** Longer text is a passage to be called up by an abbreviation, and not a term to be given its formatting. */
const LONGEST_TERM = 40;

function selectedText(paragraphs: readonly Paragraph[]): RichText {
  const selection: RichText = { text: '', formats: [] };
  for (const paragraph of paragraphs) {
    const span = spanInScope(paragraph);
    if (!span) continue;
    const { text, formats } = sliceRichText(paragraph, span);
    const shift = selection.text.length;
    for (const { start, end, format } of formats) pushFormat(selection.formats, start + shift, end + shift, format);
    selection.text += text + PARAGRAPH_BREAK;
  }
  return selection;
}

/** Opens the editor on the rule that writes the selected text, formatting and all. */
export async function ruleFromSelection(pane: Pane, home: Home): Promise<void> {
  const m = messages[pane.language];
  await perform(pane, async ({ signal }) => {
    const paragraphs = await pane.createHost().read({
      signal,
      scope: 'selection',
      needsDetail: (bare) => bare.filter(hasTextInScope).map(({ id }) => id),
    });
    const selection = selectedText(paragraphs);
    const text = selection.text.trim();
    if (text === '') return showOutcome(pane, { intent: 'info', text: m.selectFirst });
    try {
      const isTerm = text.length <= LONGEST_TERM && !/[\n\v]/.test(text);
      const rule = isTerm
        ? ruleFromRichText(selection)
        : { ...ruleFromRichText(selection, '?'), s1: '', only: 'typing' as const };
      navigationOf(pane).open({ screen: 'rule', home, rule });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      showOutcome(pane, { intent: 'warning', text: m.noRuleFromSelection, details: [error.message] });
    }
  });
}
