import { Button, Spinner } from '@fluentui/react-components';
import { Component, type ReactNode, Suspense } from 'react';
import { messageOf } from '../../core';
import { Hint, Page, Row, Section, useMessages } from '../ui';
import { messages } from './messages';

const SPINNER_DELAY_MS = 400;

function Failure({ cause }: { cause: string }): ReactNode {
  const m = useMessages(messages);
  return (
    <Page>
      <Section title={m.viewFailed}>
        <Hint>{cause}</Hint>
        <Row>
          <Button onClick={() => location.reload()}>{m.reload}</Button>
        </Row>
      </Section>
    </Page>
  );
}

function Loading(): ReactNode {
  return (
    <Page>
      <Spinner size="small" delay={SPINNER_DELAY_MS} aria-label={useMessages(messages).loading} />
    </Page>
  );
}

/** Waits for a view's code and records, and keeps its failure from taking the rest of the pane down. */
export class ViewBoundary extends Component<{ children: ReactNode }, { cause?: string }> {
  override state: { cause?: string } = {};

  static getDerivedStateFromError(error: unknown): { cause: string } {
    return { cause: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.cause !== undefined) return <Failure cause={this.state.cause} />;
    return <Suspense fallback={<Loading />}>{this.props.children}</Suspense>;
  }
}
