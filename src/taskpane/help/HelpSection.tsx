import { Link } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { Hint, Row, Section, useMessages, usePane } from '../ui';
import { messages } from './messages';
import { VERSION } from './version';
import { WordCheck } from './WordCheck';

function PageLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Link inline href={href} target="_blank" rel="noreferrer">
      {children}
    </Link>
  );
}

export function HelpSection(): ReactNode {
  const m = useMessages(messages);
  const { language, dataUrl } = usePane();
  const part = language === 'zh' ? '#zh' : '';
  return (
    <Section title={m.title}>
      <Row>
        <span>Emend {VERSION}</span>
        <PageLink href={`support.html${part}`}>{m.support}</PageLink>
        <PageLink href={`privacy.html${part}`}>{m.privacy}</PageLink>
        <PageLink href="licences.txt">{m.licences}</PageLink>
      </Row>
      <Hint>
        {m.credits} <PageLink href={`${dataUrl}typos.LICENSE.txt`}>{m.typos}</PageLink>
        {' · '}
        <PageLink href={`${dataUrl}spelling-en.NOTICE.txt`}>{m.dictionary}</PageLink>
        {' · '}
        <PageLink href={`${dataUrl}ordinary-words.LICENSE.txt`}>{m.ordinaryWords}</PageLink>
      </Hint>
      <WordCheck />
    </Section>
  );
}
