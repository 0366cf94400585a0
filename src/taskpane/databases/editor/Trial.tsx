import { Link, makeStyles, tokens } from '@fluentui/react-components';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { fromHtml } from '../../../core';
import { plainPattern } from '../../../rules/plain-text';
import type { Rule } from '../../../rules/rule';
import { perform } from '../../actions/perform';
import { Hint, RichTextView, useMessages, usePane } from '../../ui';
import { useJob } from '../use-job';
import { LinesField } from './fields';
import { messages } from './messages';

const COUNT_PAUSE_MS = 250;

const useStyles = makeStyles({
  trial: {
    display: 'grid',
    gap: tokens.spacingVerticalS,
    padding: tokens.spacingHorizontalS,
    borderRadius: tokens.borderRadiusMedium,
    border: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
    overflowWrap: 'anywhere',
  },
  result: { minHeight: tokens.lineHeightBase300, whiteSpace: 'pre-wrap' },
});

function sampleFor({ s1, s1Opt, examples }: Rule): string {
  const example = examples?.changes?.[0]?.[0];
  if (example) return fromHtml(example).text;
  return s1Opt.matchWildCards ? '' : (plainPattern(s1) ?? '');
}

/** The document's bare text. It is read when it is first wanted, and again on request. */
function useDocumentTexts(isWanted: boolean): [texts: string[] | undefined, readAgain: () => void] {
  const pane = usePane();
  const [texts, setTexts] = useState<string[]>();
  const [reads, setReads] = useState(0);
  if (isWanted && reads === 0) setReads(1);
  useEffect(() => {
    if (reads === 0) return;
    void perform(pane, async ({ signal }) => {
      const paragraphs = await pane.createHost().read({ signal, needsDetail: () => [] });
      setTexts(paragraphs.map(({ text }) => text));
    });
  }, [pane, reads]);
  return [texts, () => setReads(reads + 1)];
}

/** What a rule does to sample text, and how often it would act in the document. */
export function Trial({ rule, canRun }: { rule: Rule; canRun: boolean }): ReactNode {
  const m = useMessages(messages);
  const styles = useStyles();
  const [typed, setTyped] = useState<string>();
  const sample = typed ?? sampleFor(rule);
  const [texts, readAgain] = useDocumentTexts(canRun);
  const { output: lines } = useJob(
    'tryRule',
    useMemo(() => (canRun && sample ? { rule, sample } : undefined), [canRun, rule, sample]),
  );
  const { output: hits } = useJob(
    'countHits',
    useMemo(() => (canRun && texts ? { rule, texts } : undefined), [canRun, rule, texts]),
    COUNT_PAUSE_MS,
  );

  return (
    <div className={styles.trial}>
      <LinesField label={m.sample} placeholder={m.samplePlaceholder} value={sample} onChange={setTyped} />
      <div role="status" aria-label={m.result} className={styles.result}>
        {lines?.map((line, index) => (
          <div key={index}>
            {index === 0 && <span aria-hidden>→ </span>}
            <RichTextView value={line} />
          </div>
        ))}
        {!lines?.length && <Hint>{lines ? m.noChange : m.resultHere}</Hint>}
      </div>
      {hits !== undefined && (
        <Hint>
          {m.hits(hits)}{' '}
          <Link as="button" inline style={{ fontSize: 'inherit' }} onClick={readAgain}>
            {m.countAgain}
          </Link>
        </Hint>
      )}
    </div>
  );
}
