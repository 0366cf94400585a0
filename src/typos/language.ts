import { languageAt, oncePerScan, type Paragraph, type ScanContext, type Span } from '../core';
import functionWords from '../../databases/typos/function-words.json';

/** `foreign` is ruled out by its mark or its words. `unclear` may be a quotation, a title, or text marked wrongly. */
export type Englishness = 'english' | 'unclear' | 'foreign';

/** Bounds the work on a long paragraph. */
const FAR = 400;
const NEAR = 45;
/** This many words with no sign of English among them are in a language that we have no words for. */
const ENOUGH_TO_TELL = 8;
const SAMPLED_PARAGRAPHS = 200;
const ENGLISH_ENDING = /^[a-z]{3,}(?:ing|ed|ly|ity|ness|ous|tions?|ful|ght)$/;
const PLAINLY_ENGLISH = / (?:the|and|with|that) /;
const ACCENTED = /[\u00df-\u00f6\u00f8-\u024f]/;
const OTHER_SCRIPT = /^[\u0370-\u06ff]{3}/;

let languageOfWord: Map<string, 'english' | 'foreign'> | undefined;

/**
 * Goes by the language mark where there is one, and by the surrounding words where not.
 * `isEnglish` names more words that speak for English.
 */
export function englishness(paragraph: Paragraph, span: Span, isEnglish?: (word: string) => boolean): Englishness {
  const mark = languageAt(paragraph, span.start);
  if (mark && !/^en(?:[-_]|$)/i.test(mark)) return 'foreign';
  let far = countSigns(paragraph.text, span, FAR);
  // `isEnglish` is slow, and can tip only a balance that is not English already.
  if (isEnglish && far.english < Math.max(1, far.foreign)) far = countSigns(paragraph.text, span, FAR, isEnglish);
  const isForeign = far.foreign > far.english && (far.foreign > 1 || far.words > 2);
  if (isForeign && !mark) return 'foreign';
  if (!mark && far.english === 0 && far.words >= ENOUGH_TO_TELL) return 'foreign';
  if (far.foreign === 0) return 'english';
  const near = countSigns(paragraph.text, span, NEAR, isEnglish);
  const isAmongForeign = near.foreign > 1 && near.foreign >= near.english;
  return isForeign || isAmongForeign || touchesForeignWord(paragraph.text, span) ? 'unclear' : 'english';
}

const isForeignDocument = oncePerScan(({ paragraphs }) => {
  const step = Math.ceil(paragraphs.length / SAMPLED_PARAGRAPHS);
  let balance = 0;
  for (let index = 0; index < paragraphs.length; index += step) {
    const { english, foreign } = countSigns(paragraphs[index].text, { start: 0, end: 0 }, FAR);
    balance += Math.sign(foreign - english);
  }
  return balance > 0;
});

/** Whether it is a heading or a cell of a document in another language. Templates often mark such text as English. */
export function isShortAmongForeign({ text }: Paragraph, span: Span, context: ScanContext): boolean {
  if (context.paragraphs.length < 2) return false;
  // This spares an English document the sampling.
  if (PLAINLY_ENGLISH.test(text.slice(span.end, span.end + FAR))) return false;
  if (PLAINLY_ENGLISH.test(text.slice(Math.max(0, span.start - FAR), span.start))) return false;
  return isForeignDocument(context) && countSigns(text, span, FAR).english === 0;
}

/** As in `the projet de loi`. */
function touchesForeignWord(text: string, { start, end }: Span): boolean {
  const before = /\p{L}+ $/u.exec(text.slice(Math.max(0, start - NEAR), start))?.[0] ?? '';
  const after = /^ \p{L}+/u.exec(text.slice(end, end + NEAR))?.[0] ?? '';
  return countSigns(before + after, { start: 0, end: 0 }, 2 * NEAR).foreign > 0;
}

function countSigns(
  text: string,
  { start, end }: Span,
  reach: number,
  isEnglish?: (word: string) => boolean,
): { english: number; foreign: number; words: number } {
  languageOfWord ??= new Map([
    ...Object.values(functionWords.foreign).flatMap((words) => words.split(' ').map((w) => [w, 'foreign'] as const)),
    ...functionWords.english.split(' ').map((word) => [word, 'english'] as const),
  ]);
  const counts = { english: 0, foreign: 0, words: 0 };
  const around = `${text.slice(Math.max(0, start - reach), start)} ${text.slice(end, end + reach)}`;
  const hasOtherLetters = /[\u00c0-\u024f\u0370-\u06ff]/.test(around);
  for (const written of around.match(/[A-Za-z\u00c0-\u024f\u0370-\u06ff]{2,}/g) ?? []) {
    const word = written.toLowerCase();
    const language = languageOfWord.get(word);
    counts.words++;
    // Symbols and acronyms such as La, Er and DES look like other languages' articles.
    if (language === 'foreign') counts.foreign += written === word || written.length > 2 ? 1 : 0.5;
    else if (language === 'english' || ENGLISH_ENDING.test(word) || isEnglish?.(word)) counts.english++;
    else if (hasOtherLetters && (OTHER_SCRIPT.test(word) || (written === word && ACCENTED.test(word))))
      counts.foreign++;
  }
  counts.foreign = Math.floor(counts.foreign);
  return counts;
}
