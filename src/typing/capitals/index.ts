export { dayNames, loneI } from './english';
export { sentenceCapital } from './sentence';
export { capsLock, twoInitialCapitals } from './slipped-shift';
export { TYPING_DATABASE, type Vocabulary } from './word';
