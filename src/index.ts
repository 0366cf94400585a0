/** The library. Everything here is a promise to its users: add, but never change or remove. */
export { createEngine, createSpeller, createTypist, withSpelling } from './library/create';
export { type FixedDocx, type FixedText, fixDocx, fixText } from './library/fix';

export {
  applyFindings,
  createParagraph,
  fromHtml,
  InputError,
  isCertain,
  logRun,
  MemoryHost,
  parseLoggedRun,
  planChanges,
  toHtml,
  toUnicode,
  undoRun,
} from './core';
export type {
  ApplyOptions,
  ApplyResult,
  Certainty,
  Change,
  Edit,
  Finding,
  Format,
  FormatSpan,
  Host,
  LogEntry,
  LoggedRun,
  Paragraph,
  RichText,
  SkipReason,
  Span,
  UndoResult,
} from './core';

export { BUILT_IN_IDS, type BuiltInId, type Engine, type EngineOptions } from './engine';
export { DocxHost } from './hosts/docx';

export {
  type Database,
  lintRules,
  parseDatabase,
  type Rule,
  type RuleProblem,
  type SearchOptions,
  validateRule,
} from './rules';
export {
  type ExportedList,
  type ExportFormat,
  exportList,
  type ImportedList,
  importList,
  type ImportOptions,
} from './formats';

export { typeText } from './typing';
export type {
  CorrectedText,
  Correction,
  Entry,
  TypingExceptions,
  TypingOptions,
  TypingSwitches,
  Typist,
} from './typing';

export { damerauDistance, dictionaryFromHunspell, dictionaryFromList, KEYBOARD_NAMES, Speller } from './spelling';
export type {
  Dictionary,
  EditDistance,
  IndexStore,
  Keyboard,
  SpellerOptions,
  Suggestion,
  SuggestOptions,
  Tokenizer,
} from './spelling';
