import defaults from '../../databases/typing/exceptions.json';

export interface TypingSwitches {
  /** Entries, the user's databases, typos, and the built-in rules that reword. */
  replaceText: boolean;
  twoInitialCapitals: boolean;
  sentenceCapital: boolean;
  loneI: boolean;
  dayNames: boolean;
  capsLock: boolean;
  /** Formulas and units, and the built-in rules that lower or raise. */
  formulas: boolean;
  spaceAfterPunctuation: boolean;
}

export interface TypingExceptions {
  /** Abbreviations, in any letter case, after which no sentence starts. */
  noCapitalAfter: readonly string[];
  /** Words that keep their capitals exactly as listed. */
  initialCapitals: readonly string[];
  neverCorrect: readonly string[];
}

/** Plain data. What is left out has its default, and a list that is given replaces the default list. */
export interface TypingOptions {
  switches?: Partial<TypingSwitches>;
  exceptions?: Partial<TypingExceptions>;
}

export const DEFAULT_SWITCHES: Readonly<TypingSwitches> = {
  replaceText: true,
  twoInitialCapitals: true,
  sentenceCapital: true,
  loneI: true,
  dayNames: true,
  capsLock: true,
  formulas: true,
  spaceAfterPunctuation: false,
};

export function defaultExceptions(): TypingExceptions {
  return {
    noCapitalAfter: defaults.noCapitalAfter.split(' '),
    initialCapitals: defaults.initialCapitals.split(' '),
    neverCorrect: defaults.neverCorrect.split(' '),
  };
}
