import { Button } from '@fluentui/react-components';
import { Component, type ReactNode } from 'react';
import { messageOf } from '../../core';
import { Hint, Page, Row, Section, useMessages } from '../ui';
import { messages } from './messages';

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

/** Keeps a view's failure from taking the rest of the pane down. */
export class ViewBoundary extends Component<{ children: ReactNode }, { cause?: string }> {
  override state: { cause?: string } = {};

  static getDerivedStateFromError(error: unknown): { cause: string } {
    return { cause: messageOf(error) };
  }

  override render(): ReactNode {
    return this.state.cause === undefined ? this.props.children : <Failure cause={this.state.cause} />;
  }
}
