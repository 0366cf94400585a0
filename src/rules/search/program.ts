import { PARAGRAPH_BREAK } from '../../core';
import { fold } from '../../core/characters';
import { EDGE_TESTS } from './edges';
import type { Pattern } from './parse-pattern';
import type { CharacterSet, Item, Repeat } from './pattern';

/** A choice tries `first`, and `second` if that fails. Choices are numbered, so that their failures can be noted. */
interface Choice {
  kind: 'choice';
  first: number;
  second: number;
  number: number;
}

export type Step =
  /** Takes one character. An ignored one cannot begin a match. */
  | { kind: 'take' | 'ignore'; accepts: (code: number) => boolean }
  | { kind: 'edge'; holds: (text: string, offset: number) => boolean }
  /** Notes where a group starts (an even slot) or ends (the odd one after it). */
  | { kind: 'mark' | 'recall'; slot: number }
  | { kind: 'jump'; to: number }
  | { kind: 'done' }
  | Choice;

export interface Program {
  steps: Step[];
  choiceCount: number;
  groupCount: number;
  /** Whether the pattern asks for a group's text again, as `([a-z])\1` does. */
  recalls: boolean;
}

const BREAK_CODE = PARAGRAPH_BREAK.charCodeAt(0);
const QUOTES = new Set([...`'‘’"“”`].map((quote) => quote.charCodeAt(0)));

function characterTest(wanted: number, { matchCase, wildcards }: Pattern): (code: number) => boolean {
  const folded = fold(wanted);
  if (!QUOTES.has(wanted)) return matchCase ? (code) => code === wanted : (code) => fold(code) === folded;
  // A straight quote finds both curly ones, but an opening quote never finds a closing one.
  if (wanted === folded) return (code) => fold(code) === folded;
  return (code) => code === wanted || (!wildcards && code === folded);
}

function setTest({ ranges, letters, negated = false }: CharacterSet): (code: number) => boolean {
  const has = (code: number): boolean => {
    for (const range of ranges) if (range[0] <= code && code <= range[1]) return true;
    return letters === true && /\p{L}/u.test(String.fromCodePoint(code));
  };
  const accepts = (code: number): boolean => has(code) !== negated && code !== BREAK_CODE;
  // The answers for ASCII are kept: 1 for yes, and -1 for no.
  const known = new Int8Array(0x80);
  return (code) => (code < 0x80 ? (known[code] ||= accepts(code) ? 1 : -1) > 0 : accepts(code));
}

export function compileProgram(pattern: Pattern): Program {
  const steps: Step[] = [];
  let choiceCount = 0;

  /** Adds up to `count` optional rounds of `addRound`. Leaving out one leaves out the rest. */
  function addOptional(count: number, lazy: boolean, addRound: () => void): void {
    const choices: Choice[] = [];
    const top = steps.length;
    for (let round = 0; round < (count === Infinity ? 1 : count); round++) {
      const choice: Choice = {
        kind: 'choice',
        first: steps.length + 1,
        second: steps.length + 1,
        number: choiceCount++,
      };
      choices.push(choice);
      steps.push(choice);
      addRound();
    }
    if (count === Infinity) steps.push({ kind: 'jump', to: top });
    for (const choice of choices) choice[lazy ? 'first' : 'second'] = steps.length;
  }

  function addIgnored(): void {
    const { ignores } = pattern;
    if (ignores) addOptional(Infinity, true, () => steps.push({ kind: 'ignore', accepts: ignores }));
  }

  function addRepeat({ item, min, max, lazy }: Repeat): void {
    for (let round = 0; round < min; round++) add(item);
    addOptional(max - min, lazy, () => add(item));
  }

  function add(item: Item): void {
    switch (item.kind) {
      case 'character':
      case 'set':
        addIgnored();
        steps.push({ kind: 'take', accepts: item.kind === 'set' ? setTest(item) : characterTest(item.code, pattern) });
        break;
      case 'edge':
        if (item.edge === 'wordStart') addIgnored();
        steps.push({ kind: 'edge', holds: EDGE_TESTS[item.edge] });
        break;
      case 'group':
        addIgnored();
        steps.push({ kind: 'mark', slot: 2 * (item.number - 1) });
        item.items.forEach(add);
        steps.push({ kind: 'mark', slot: 2 * (item.number - 1) + 1 });
        break;
      case 'recall':
        addIgnored();
        steps.push({ kind: 'recall', slot: 2 * (item.group.number - 1) });
        break;
      case 'repeat':
        addRepeat(item);
    }
  }

  pattern.items.forEach(add);
  steps.push({ kind: 'done' });
  const recalls = steps.some(({ kind }) => kind === 'recall');
  return { steps: steps.map(inCommonShape), choiceCount, groupCount: pattern.groupCount, recalls };
}

/** A JavaScript engine reads objects much faster where they all have the same keys in the same order. */
function inCommonShape(step: Step): Step {
  const blank = { kind: '', accepts: undefined, holds: undefined, slot: 0, to: 0, first: 0, second: 0, number: 0 };
  return Object.assign(blank as object, step);
}
