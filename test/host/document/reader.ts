import { NotImplemented, WordError } from '../errors';
import type { Quirks } from '../quirks';
import { type Cell, isDeleted, takesRoom } from './cell';
import { cellsIn, type Extent, type Slice, slicesOf } from './position';
import type { Paragraph } from './story';
import type { Styles } from './styles';

export interface SearchOptions {
  matchCase?: boolean;
  matchWholeWord?: boolean;
  matchPrefix?: boolean;
  matchSuffix?: boolean;
}

/** Stands in the searched text where no hit may cross. */
const BARRIER = '\uFFFF';
const WORD_CHARACTER = '[\\p{L}\\p{N}]';
const CODES: Record<string, string> = {
  '^': '\\^',
  t: '\t',
  l: '\v',
  m: '\f',
  s: '\u00A0',
  '~': '\u001E',
  '-': '\u001F',
  '+': '—',
  '=': '–',
  '#': '\\d',
  $: '\\p{L}',
  '?': `[^${BARRIER}]`,
  w: '[ \t\u00A0]+',
};
const QUOTES: Record<string, string> = { "'": "['‘’]", '"': '["“”]' };

const toHalfWidth = (text: string) =>
  text.replace(/[\uFF01-\uFF5E\u3000]/g, (character) => character.normalize('NFKC'));
const invalidSearch = () => new WordError('SearchStringInvalidOrTooLong', 'The search string is invalid or too long.');

/** The text as the add-in gets to see it: in `.text`, and through search. */
export class Reader {
  constructor(
    private readonly styles: Styles,
    private readonly quirks: Quirks,
  ) {}

  text(extent: Extent): string {
    const sliceText = (slice: Slice) => {
      const shown = cellsIn(slice).map((cell) => this.cellText(slice.paragraph, cell));
      return shown.join('') + (slice.hasMark && slice.paragraph.next ? '\r' : '');
    };
    return slicesOf(extent).map(sliceText).join('');
  }

  search(extent: Extent, text: string, options: SearchOptions): Extent[] {
    const pattern = this.compile(text, options);
    return slicesOf(extent).flatMap((slice) => {
      const { haystack, offsets } = this.searchable(slice);
      const { paragraph } = slice;
      return [...haystack.matchAll(pattern)].map(({ index, 0: hit }) => ({
        start: { paragraph, offset: offsets[index] },
        end: { paragraph, offset: offsets[index + hit.length - 1] + 1 },
      }));
    });
  }

  private cellText(paragraph: Paragraph, cell: Cell): string {
    const { deletedTextInText, hiddenTextInText, marksInText, noteMark, symbolsAsParenthesis } = this.quirks;
    if (!deletedTextInText && isDeleted(cell)) return '';
    if (!hiddenTextInText && this.styles.isHidden(paragraph, cell.run.properties)) return '';
    if (cell.kind === 'noteMark') return marksInText ? noteMark : '';
    if (cell.kind === 'commentMark') return marksInText ? '\u0005' : '';
    return cell.kind === 'symbol' && symbolsAsParenthesis ? '(' : cell.text;
  }

  /** The text to search, and for each of its code units the offset of its cell. */
  private searchable({ paragraph, from, to }: Slice): { haystack: string; offsets: number[] } {
    const stop = this.quirks.searchStopsAtMarks ? BARRIER : '';
    const offsets: number[] = [];
    let haystack = '';
    let wasDeleted = false;
    for (let offset = from; offset < to; offset++) {
      const cell = paragraph.cells[offset];
      if (!takesRoom(cell)) continue;
      const isText = cell.kind === 'character' || cell.kind === 'equation';
      const isUnfindable = cell.kind === 'symbol' || (cell.text === '\v' && this.quirks.lineBreaksUnsupported);
      const shown = isUnfindable ? BARRIER : isText ? this.cellText(paragraph, cell) : '';
      haystack += (wasDeleted === isDeleted(cell) ? '' : stop) + (shown || stop);
      wasDeleted = isDeleted(cell);
      while (offsets.length < haystack.length) offsets.push(offset);
    }
    return { haystack: this.quirks.fullWidthEqualsHalfWidth ? toHalfWidth(haystack) : haystack, offsets };
  }

  private compile(text: string, { matchCase, matchWholeWord, matchPrefix, matchSuffix }: SearchOptions): RegExp {
    if (text === '' || (this.quirks.searchLengthLimit && text.length > 255)) throw invalidSearch();
    const tokens = text.match(this.quirks.searchCodes ? /\^[^]?|[^]/gu : /[^]/gu)!;
    const source = tokens.map((token) => this.tokenPattern(token)).join('');
    const before = matchWholeWord || matchPrefix ? `(?<!${WORD_CHARACTER})` : '';
    const after = matchWholeWord || matchSuffix ? `(?!${WORD_CHARACTER})` : '';
    return new RegExp(before + source + after, matchCase ? 'gu' : 'giu');
  }

  private tokenPattern(token: string): string {
    if (this.quirks.searchCodes && token.startsWith('^')) {
      if (/[pnbfedgvu%\d]/.test(token)) throw new NotImplemented(`the search code ${token}`);
      if (!CODES[token[1]]) throw invalidSearch();
      return CODES[token[1]];
    }
    const character = this.quirks.fullWidthEqualsHalfWidth ? toHalfWidth(token) : token;
    return (
      (this.quirks.straightQuotesFindCurly && QUOTES[character]) || `\\u{${character.codePointAt(0)!.toString(16)}}`
    );
  }
}
