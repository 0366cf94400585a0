import type { Span } from '../../core';
import { normalise, startsWithCapital } from '../letters';
import type { Lookup } from '../lookup';
import { isProse, startsSentence, type Token } from './tokenizer';
import { choicesFor } from './choices';
import { breakIntoWords } from './word-breaks';

const SPACE_COSTS = { addCost: 3, removeCost: 4 };
/** `th` and `ge` are in the dictionary, but in a sentence they are more often the pieces of a word. */
const FRAGMENT = { longest: 3, mostProbability: 1e-5 };
const SHORTEST_CORRECTED_PART = 4;

/** Replaces each unknown word by the one that fits best between its neighbours. */
export function correctWords(text: string, tokens: readonly Token[], lookup: Lookup): string {
  let previous: string | undefined;
  return rewrite(text, tokens, (token) => {
    const isWrong = !lookup.vocabulary.has(normalise(token.text)) && isCorrectable(text, token);
    const [choice] = isWrong ? choicesFor({ ...token, before: token.before && previous }, lookup) : [];
    return (previous = choice?.term ?? token.text);
  });
}

/** Also moves, adds and removes spaces, but only in and beside the words that are in doubt. */
export function correctWordsAndSpaces(text: string, tokens: readonly Token[], lookup: Lookup): string {
  const correctable = tokens.filter((token) => isCorrectable(text, token));
  const doubtful = correctable.map(({ text: word }) => {
    const probability = lookup.vocabulary.probability(normalise(word));
    return probability === 0 || (word.length <= FRAGMENT.longest && probability < FRAGMENT.mostProbability);
  });
  const runs: (Span & { words: string[] })[] = [];
  correctable.forEach((token, index) => {
    if (!doubtful[index - 1] && !doubtful[index] && !doubtful[index + 1]) return;
    const run = runs.at(-1);
    if (run && text.slice(run.end, token.start) === ' ') {
      run.end = token.end;
      run.words.push(token.text);
    } else runs.push({ start: token.start, end: token.end, words: [token.text] });
  });
  return rewrite(text, runs, ({ words }) => rebreak(words, lookup).join(' '));
}

/** Puts spaces between the words of text that has none. No letter changes. */
export function segmentText(text: string, lookup: Lookup): string {
  const breaks = { written: new Set<number>(), addCost: 0, removeCost: 0, mayCorrect: () => false };
  return text
    .replace(/[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu, (run) => breakIntoWords(run, lookup, breaks).join(' '))
    .replace(/[,;!?](?=\p{L})|(?<=\p{Ll})\.(?=\p{Lu})/gu, '$& ');
}

function rebreak(words: string[], lookup: Lookup): string[] {
  const edges = [0];
  /** For each letter, the number of its word. */
  const owners = words.flatMap((word, index) => Array<number>(word.length).fill(index));
  for (const word of words) edges.push(edges[edges.length - 1] + word.length);
  const isUnknown = words.map((word) => !lookup.vocabulary.has(normalise(word)));
  const mayCorrect = ({ start, end }: Span): boolean => {
    const [first, last] = [owners[start], owners[end - 1]];
    const [opens, closes] = [start === edges[first], end === edges[last + 1]];
    if (!isUnknown[first] && !isUnknown[last]) return false;
    if (opens && closes) return last - first <= 1;
    return first === last && (opens || closes) && end - start >= SHORTEST_CORRECTED_PART;
  };
  return breakIntoWords(words.join(''), lookup, { written: new Set(edges), ...SPACE_COSTS, mayCorrect });
}

/** Names and acronyms stay as they are. In text that is all capitals, there is no telling them from words. */
function isCorrectable(text: string, token: Token): boolean {
  if (token.before ?? token.after) {
    const around = text.slice(Math.max(0, token.start - 40), token.end + 40);
    if (!/\p{Ll}/u.test(around)) return isProse(text, { ...token, text: token.text.toLowerCase() });
  }
  return isProse(text, token) && (!startsWithCapital(token.text) || startsSentence(text, token));
}

function rewrite<T extends Span>(text: string, spans: readonly T[], replacement: (span: T) => string): string {
  const parts = spans.map((span, index) => text.slice(spans[index - 1]?.end ?? 0, span.start) + replacement(span));
  return parts.join('') + text.slice(spans.at(-1)?.end ?? 0);
}
