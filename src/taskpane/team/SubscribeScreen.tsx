import { Button, Link, Spinner } from '@fluentui/react-components';
import { type FormEvent, type ReactNode, useEffect, useState } from 'react';
import { LineField } from '../databases/editor/fields';
import { navigationOf } from '../databases/navigation';
import { Column, SubScreen } from '../databases/parts';
import { Hint, Row, Section, useMessages, usePane, visibleText } from '../ui';
import { fetchList } from './fetch-list';
import { ListPreview } from './ListPreview';
import { Message } from './Message';
import { messages } from './messages';
import { describeProblem } from './problem-messages';
import type { ReplyReading } from './read-job';
import { checkAddress } from './request';

/** A new object for each press of the button, so that the same address can be tried again. */
type Asked = { url: string } | undefined;

/** Undefined until the answer to the present question has come. A question that is dropped stops its request. */
function useReading(asked: Asked): ReplyReading | undefined {
  const pane = usePane();
  const [answer, setAnswer] = useState<{ asked: Asked; reading: ReplyReading }>();
  useEffect(() => {
    if (!asked) return;
    const controller = new AbortController();
    const { signal } = controller;
    void fetchList(pane, asked.url, { signal }).then((reading) => signal.aborted || setAnswer({ asked, reading }));
    return () => controller.abort();
  }, [pane, asked]);
  return answer?.asked === asked ? answer?.reading : undefined;
}

/** With a `url`, it previews that address at once. */
export function SubscribeScreen({ url }: { url?: string }): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const [typed, setTyped] = useState(url ?? '');
  const [asked, setAsked] = useState<Asked>(url === undefined ? undefined : { url });
  const reading = useReading(asked);
  const files = reading && 'files' in reading ? (reading.files ?? []) : [];

  function type(address: string): void {
    setTyped(address);
    setAsked(undefined);
  }

  function preview(address: string): void {
    const checked = checkAddress(address);
    const tidied = 'url' in checked ? checked.url : address;
    setTyped(tidied);
    setAsked({ url: tidied });
  }

  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    preview(typed);
  }

  return (
    <SubScreen title={m.subscribeByUrl}>
      <Column>
        <form onSubmit={onSubmit} style={{ display: 'contents' }}>
          <LineField label={m.address} placeholder="https://example.org/terms.json" value={typed} onChange={type} />
          <Row>
            <Button type="submit" appearance={reading && 'list' in reading ? 'secondary' : 'primary'}>
              {m.fetch}
            </Button>
            {asked && !reading && <Spinner size="extra-tiny" label={m.fetching} />}
          </Row>
        </form>
        {!asked && <Hint>{m.about}</Hint>}
        {files.length > 0 ? (
          <Section title={m.chooseFile}>
            {files.map((name) => (
              <Link
                key={name}
                as="button"
                onClick={() => preview(typed.replace(/\/?$/, '/') + encodeURIComponent(name))}
              >
                {visibleText(name)}
              </Link>
            ))}
          </Section>
        ) : (
          reading &&
          'problem' in reading && <Message intent="error" text={describeProblem(reading.problem, pane.language)} />
        )}
        {asked && reading && 'list' in reading && (
          <ListPreview url={asked.url} fetched={reading} onDone={() => navigationOf(pane).set([])} />
        )}
      </Column>
    </SubScreen>
  );
}
