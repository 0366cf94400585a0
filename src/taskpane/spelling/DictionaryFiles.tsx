import { makeStyles, tokens } from '@fluentui/react-components';
import { type ReactNode, useState } from 'react';
import { type Language, LOCALES } from '../i18n/messages';
import {
  ConfirmButton,
  FileButton,
  Hint,
  Row,
  Section,
  SelectField,
  useMessages,
  usePane,
  useRecord,
  visibleText,
} from '../ui';
import { addDictionary } from './add-dictionary';
import { messages } from './messages';
import { DICTIONARY_FILES } from './records';

/** Common languages that are written with spaces between words. A Hunspell pair may bring any other. */
const LANGUAGES =
  'en ar bg ca cs da de el es et fi fr he hi hr hu id it ko la lt lv nb nl pl pt ro ru sk sl sr sv tr uk vi';

const useStyles = makeStyles({
  file: {
    display: 'grid',
    gridTemplateColumns: '1fr auto',
    alignItems: 'center',
    gap: tokens.spacingHorizontalS,
    overflowWrap: 'anywhere',
  },
});

function languageName(tag: string, language: Language): string {
  try {
    return new Intl.DisplayNames(LOCALES[language], { type: 'language' }).of(tag) ?? tag;
  } catch {
    return tag;
  }
}

export function DictionaryFiles(): ReactNode {
  const pane = usePane();
  const m = useMessages(messages);
  const styles = useStyles();
  const [files, updateFiles] = useRecord(DICTIONARY_FILES);
  const [language, setLanguage] = useState('');
  const names = LANGUAGES.split(' ')
    .map((tag) => [tag, languageName(tag, pane.language)])
    .sort((a, b) => a[1].localeCompare(b[1], LOCALES[pane.language]));
  return (
    <Section title={m.files}>
      <Hint>{m.filesHint}</Hint>
      {files.map(({ id, name, words, language: tag }) => (
        <div key={id} className={styles.file}>
          <div>
            {visibleText(name)}
            <Hint>{`${languageName(tag, pane.language)} · ${m.words(words)}`}</Hint>
          </div>
          <ConfirmButton
            confirmation={m.confirmRemove}
            onConfirm={() => void updateFiles((old) => old.filter((file) => file.id !== id))}
          >
            {m.remove}
          </ConfirmButton>
        </div>
      ))}
      <SelectField<string>
        label={m.language}
        options={{ '': m.fromFile, ...Object.fromEntries(names) }}
        value={language}
        onChange={setLanguage}
      />
      <Row>
        <FileButton multiple onFiles={(chosen) => void addDictionary(pane, chosen, language || undefined)}>
          {m.addFile}
        </FileButton>
      </Row>
    </Section>
  );
}
