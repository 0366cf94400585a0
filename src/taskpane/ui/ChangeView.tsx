import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { type RichText, sliceRichText, type Span } from '../../core';
import { spaceSigns } from '../space-signs';
import { RichTextView } from './RichTextView';

const LONGEST_SHOWN = 80;
/** In Latin letters. A Chinese character is as wide as two. */
const CONTEXT_BEFORE = 20;
const CONTEXT_AFTER = 60;

const useStyles = makeStyles({
  before: { color: tokens.colorNeutralForeground2 },
  // It moves to the next line as a whole, and breaks only if it is longer than that.
  after: { display: 'inline-block', fontWeight: tokens.fontWeightSemibold },
  context: {
    display: 'block',
    overflow: 'hidden',
    whiteSpace: 'nowrap',
    textOverflow: 'ellipsis',
    color: tokens.colorNeutralForeground2,
    fontSize: tokens.fontSizeBase200,
  },
  mark: {
    color: tokens.colorNeutralForeground1,
    fontWeight: tokens.fontWeightSemibold,
    textDecorationLine: 'underline',
    textDecorationColor: tokens.colorBrandStroke1,
    textUnderlineOffset: '3px',
  },
});

/** Keeps an offset from falling between the halves of a surrogate pair. */
function onCharacter(text: string, offset: number): number {
  const clamped = Math.min(Math.max(offset, 0), text.length);
  return /[\uDC00-\uDFFF]/.test(text.charAt(clamped)) ? clamped - 1 : clamped;
}

/** One side of a change, cut short if it is long. */
export function Wording({ value }: { value: RichText }): ReactNode {
  if (value.text === '') return '∅';
  const end = onCharacter(value.text, LONGEST_SHOWN);
  const { text, formats } = sliceRichText(value, { start: 0, end });
  return <RichTextView value={{ text: end < value.text.length ? `${text}…` : text, formats }} />;
}

/** "CO2 → CO₂". */
export function ChangeView({ before, after }: { before: RichText; after: RichText }): ReactNode {
  const styles = useStyles();
  const withSigns = spaceSigns(before.text, after.text);
  return (
    <>
      <bdi className={styles.before}>
        <Wording value={{ ...before, text: withSigns(before.text) }} />
      </bdi>
      {' → '}
      <bdi className={styles.after}>
        <Wording value={{ ...after, text: withSigns(after.text) }} />
      </bdi>
    </>
  );
}

/** Near enough for the span to stay in view, and at the start of a word if there is one. */
function contextStart(text: string, { start }: Span): number {
  const hasWideCharacters = /[\u2E80-\uFFEF]/.test(text.slice(Math.max(0, start - CONTEXT_BEFORE), start));
  const earliest = onCharacter(text, start - (hasWideCharacters ? CONTEXT_BEFORE / 2 : CONTEXT_BEFORE));
  return earliest === 0 ? 0 : earliest + text.slice(earliest, start).search(/ ./) + 1;
}

/** One line of the text around a span, with the span marked. */
export function ContextView({ source, span }: { source: RichText; span: Span }): ReactNode {
  const styles = useStyles();
  const start = contextStart(source.text, span);
  const end = onCharacter(source.text, span.end + CONTEXT_AFTER);
  const part = (from: number, to: number): ReactNode => (
    <RichTextView value={sliceRichText(source, { start: from, end: to })} />
  );
  return (
    <span className={styles.context}>
      {start > 0 && '…'}
      {part(start, span.start)}
      <span className={styles.mark}>{part(span.start, span.end)}</span>
      {part(span.end, end)}
      {end < source.text.length && '…'}
    </span>
  );
}
