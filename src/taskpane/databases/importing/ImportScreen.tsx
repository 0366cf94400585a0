import { MessageBar, MessageBarBody, Spinner } from '@fluentui/react-components';
import { type ReactNode, useMemo, useState } from 'react';
import { TEXT_FORMATS, type TextFormat } from '../../../formats/format-names';
import { SelectField, useMessages, visibleText } from '../../ui';
import type { RouteOf } from '../navigation';
import { Column, SubScreen } from '../parts';
import { useJob } from '../use-job';
import { messages } from './messages';
import { Preview } from './Preview';
import { type Source, SourcePicker } from './SourcePicker';

const DETECT = '';
const TYPING_PAUSE_MS = 200;
const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'gbk',
  'big5',
  'shift_jis',
  'euc-kr',
  'macintosh',
];

export function ImportScreen({ file, into }: RouteOf<'import'>): ReactNode {
  const m = useMessages(messages);
  const [source, setSource] = useState<Source>(file ?? '');
  const [format, setFormat] = useState<TextFormat | typeof DETECT>(DETECT);
  const [encoding, setEncoding] = useState(DETECT);
  const isFile = typeof source !== 'string';
  const input = useMemo(() => {
    if (typeof source === 'string' && source.trim() === '') return undefined;
    const fileName = typeof source === 'string' ? m.pastedName : source.name;
    return { source, options: { fileName, format: format || undefined, encoding: encoding || undefined } };
  }, [source, format, encoding, m]);
  const { output: list, error, isFresh } = useJob('importList', input, isFile ? 0 : TYPING_PAUSE_MS);

  function choose(next: Source): void {
    setSource(next);
    if (next !== '') return;
    setFormat(DETECT);
    setEncoding(DETECT);
  }

  const formats = {
    [DETECT]: list && !format ? m.detected(m.formats[list.format]) : m.detect,
    ...Object.fromEntries(TEXT_FORMATS.map((name) => [name, m.formats[name]])),
  };
  const encodings = { [DETECT]: m.detect, ...Object.fromEntries(ENCODINGS.map((name) => [name, name.toUpperCase()])) };
  const mayBeMisread = isFile && (encoding || error || list?.notes.some(({ cause }) => cause === 'encoding'));

  return (
    <SubScreen title={m.importTitle}>
      <Column>
        <SourcePicker source={source} onChange={choose} />
        {input && !list && !error && <Spinner size="tiny" delay={300} label={m.reading} />}
        {(list ?? error) && (
          <SelectField<string>
            label={m.format}
            options={formats}
            value={format}
            onChange={(value) => setFormat(value as TextFormat)}
          />
        )}
        {mayBeMisread && (
          <SelectField<string> label={m.encoding} options={encodings} value={encoding} onChange={setEncoding} />
        )}
        {error && (
          <MessageBar intent="error" layout="multiline" role="alert">
            <MessageBarBody>{visibleText(m.unreadable(error))}</MessageBarBody>
          </MessageBar>
        )}
        {list && <Preview list={list} isFresh={isFresh} into={into} />}
      </Column>
    </SubScreen>
  );
}
