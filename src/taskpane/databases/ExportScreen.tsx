import { type ReactNode, useMemo, useState } from 'react';
import type { ExportFormat } from '../../formats';
import { Hint, SelectField, TextExport, useMessages } from '../ui';
import { useDatabases } from './hooks';
import { messages } from './importing/messages';
import { Reports } from './importing/Reports';
import type { RouteOf } from './navigation';
import { Column, SubScreen } from './parts';
import { useJob } from './use-job';

const EXTENSIONS: Record<ExportFormat, string> = { json: 'json', csv: 'csv', equals: 'txt' };

export function ExportScreen({ id }: RouteOf<'export'>): ReactNode {
  const m = useMessages(messages);
  const database = useDatabases().find(id);
  const [format, setFormat] = useState<ExportFormat>('json');
  const { output, error, isFresh } = useJob(
    'exportList',
    useMemo(() => database && { database, format }, [database, format]),
  );
  const name = database?.name ?? '';
  const fileName = `${name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_')}.${EXTENSIONS[format]}`;

  return (
    <SubScreen title={m.exportTitle(name)}>
      <Column>
        <SelectField<ExportFormat> label={m.format} options={m.exportFormats} value={format} onChange={setFormat} />
        <Hint>{error ?? m.exportHints[format]}</Hint>
        {isFresh && output && (
          <>
            <Reports countedBy="rule" skipped={output.skipped} notes={output.notes} />
            <TextExport fileName={fileName} text={output.text} />
          </>
        )}
      </Column>
    </SubScreen>
  );
}
