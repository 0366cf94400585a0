import { applyEdits, createParagraph, pushFormat, type RichText, shifted, sliceRichText } from '../core';
import { afterCorrections, type PastCorrection } from './correction';
import type { Ending } from './finished';
import type { Typist } from './typist';
import { wordsBack } from './window';

/** More than any call looks back on. */
const WORDS_KEPT = 100;
const KEYS_BETWEEN_CUTS = 2_000;

/** Plays the keys one by one into an empty paragraph, pauses, and returns what then stands there. */
export function typeText(typist: Typist, keys: string, language?: string): RichText {
  const done: RichText = { text: '', formats: [] };
  let paragraph = createParagraph('', { languages: language ? [{ start: 0, end: Infinity, language }] : [] });
  let past: PastCorrection[] = [];

  const correct = (newFrom: number, ending?: Ending): void => {
    const corrections = typist.correct({ paragraph, caret: paragraph.text.length, newFrom, past, ending });
    if (corrections.length === 0) return;
    const edits = corrections.flatMap((correction) => correction.edits);
    paragraph = applyEdits(paragraph, edits);
    past = afterCorrections(past, corrections);
  };
  // Each key copies the paragraph, so what can no longer change is set aside.
  const setAside = (cut: number): void => {
    const [head, shift] = [sliceRichText(paragraph, { start: 0, end: cut }), done.text.length];
    for (const { start, end, format } of head.formats) pushFormat(done.formats, start + shift, end + shift, format);
    done.text += head.text;
    paragraph = { ...paragraph, ...sliceRichText(paragraph, { start: cut, end: paragraph.text.length }) };
    past = past.filter(({ start }) => start >= cut).map((correction) => shifted(correction, -cut));
  };

  for (const [index, key] of [...keys].entries()) {
    paragraph = { ...paragraph, text: paragraph.text + key };
    correct(paragraph.text.length - key.length);
    if (index % KEYS_BETWEEN_CUTS === 0) setAside(wordsBack(paragraph.text, paragraph.text.length, WORDS_KEPT, past));
  }
  correct(paragraph.text.length, 'pause');
  setAside(paragraph.text.length);
  return done;
}
