/** Ways in which builds of Word are reported to differ, or in which nobody knows what Word does. */
export interface Quirks {
  /** Tracked deletions show in `.text`, and search finds them. */
  deletedTextInText: boolean;
  /** Hidden text shows in `.text`, and search finds it. */
  hiddenTextInText: boolean;
  /** Note references read as `noteMark`, and comment references as U+0005. Otherwise they read as nothing. */
  marksInText: boolean;
  noteMark: '\u0002' | '\uFFFD';
  /** A symbol-font character reads as `(`. Otherwise it reads as its own code. */
  symbolsAsParenthesis: boolean;
  /** No hit reaches across a tracked deletion, a note or comment mark, a picture or the edge of a field. */
  searchStopsAtMarks: boolean;
  straightQuotesFindCurly: boolean;
  fullWidthEqualsHalfWidth: boolean;
  /** A search string of more than 255 characters is refused. */
  searchLengthLimit: boolean;
  /** `^` starts a code in a search string. */
  searchCodes: boolean;
  /** As on the web, search does not find a line break, and `insertText` drops one. `insertBreak` still works. */
  lineBreaksUnsupported: boolean;
  /** After the add-in changes the length of the text before the caret, the caret is at its old offset. */
  caretKeepsOffset: boolean;
  /** What is typed after a sub- or superscript is one too. */
  formatBleeds: boolean;
  /** Which neighbour's formatting `insertText` takes. In a replacement, that is the first or last replaced character. */
  insertedFormat: 'preceding' | 'following' | 'none';
  /** `getOoxml()` ends with an empty paragraph that is not in the document. */
  ooxmlTrailingParagraph: boolean;
  /** `getOoxml()` gives the whole table row for a range that takes in the end of a cell, as on the desktop. */
  ooxmlRowAtCellEnd: boolean;
  /** `getOoxml()` throws in a header or footer that the file does not have. */
  ooxmlThrowsInAbsentMargin: boolean;
  /** `getHeader` and `getFooter` add an empty one to a file that has none. */
  readingCreatesMargins: boolean;
  /** `uniqueLocalId` is null, in events too. */
  nullUniqueLocalId: boolean;
  /** When a paragraph is split, its id goes to the second half. */
  idMovesToNewParagraph: boolean;
  /** Adding a paragraph event handler throws, as it may without a subscription. */
  paragraphEventsThrow: boolean;
  eventDelivery: 'prompt' | 'late' | 'twice' | 'never';
  /** The add-in's own edits come back to it as local events. */
  echoOwnEdits: boolean;
  /** How much of the add-in's work one Ctrl+Z takes back. */
  undoStep: 'batch' | 'edit';
  /** Each `expandTo` leaves an empty undo step, as on the web. */
  expandToAddsUndoStep: boolean;
}

export const DEFAULT_QUIRKS: Quirks = {
  deletedTextInText: false,
  hiddenTextInText: true,
  marksInText: true,
  noteMark: '\u0002',
  symbolsAsParenthesis: true,
  searchStopsAtMarks: true,
  straightQuotesFindCurly: true,
  fullWidthEqualsHalfWidth: true,
  searchLengthLimit: true,
  searchCodes: true,
  lineBreaksUnsupported: false,
  caretKeepsOffset: false,
  formatBleeds: true,
  insertedFormat: 'preceding',
  ooxmlTrailingParagraph: true,
  ooxmlRowAtCellEnd: true,
  ooxmlThrowsInAbsentMargin: true,
  readingCreatesMargins: false,
  nullUniqueLocalId: false,
  idMovesToNewParagraph: false,
  paragraphEventsThrow: false,
  eventDelivery: 'prompt',
  echoOwnEdits: true,
  undoStep: 'batch',
  expandToAddsUndoStep: false,
};
