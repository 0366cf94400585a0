export type { Correction, PastCorrection, TypingException, TypingRequest } from './correction';
export { type Entries, type Entry, entryRule } from './entries';
export { loadOrdinaryWords } from './ordinary-words';
export {
  DEFAULT_SWITCHES,
  defaultExceptions,
  type TypingExceptions,
  type TypingOptions,
  type TypingSwitches,
} from './settings';
export { typeText } from './typewriter';
export { type CorrectedText, Typist } from './typist';
