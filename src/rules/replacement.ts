import {
  carryCase,
  formatAt,
  formatRuns,
  type FormatSpan,
  languageAt,
  type Paragraph,
  PARAGRAPH_BREAK,
  PLAIN,
  pushFormat,
  replaceEdit,
  type ReplaceEdit,
  type RichText,
  shifted,
  type Span,
} from '../core';
import { readCode } from './codes';
import { PatternError } from './problems';
import type { Rule } from './rule';
import { straightenQuotes } from '../core/characters';
import type { Match } from './search/machine';
import type { Search } from './search/search';

/** Text, or the number of a group. The whole found text is group 0. */
export type Piece = string | number;

/** Reads replacement text. `\1` recalls a group only where the search has wildcards, and so a `groupCount`. */
export function parseReplacement(to: string, groupCount?: number): Piece[] {
  const pieces: Piece[] = [];
  const special = groupCount === undefined ? /\^|\r\n?/g : /\^|\r\n?|\\[1-9]/g;
  let text = '';
  let offset = 0;
  for (let found = special.exec(to); found; found = special.exec(to)) {
    text += to.slice(offset, found.index);
    const { piece, end } = readPiece(to, found, groupCount ?? 0);
    if (typeof piece === 'string') {
      text += piece;
    } else {
      pieces.push(text, piece);
      text = '';
    }
    offset = special.lastIndex = end;
  }
  return [...pieces, text + to.slice(offset)];
}

function readPiece(to: string, { 0: sign, index }: RegExpExecArray, groupCount: number): { piece: Piece; end: number } {
  if (sign[0] === '\r') return { piece: PARAGRAPH_BREAK, end: index + sign.length };
  if (sign[0] === '\\') {
    if (Number(sign[1]) <= groupCount) return { piece: Number(sign[1]), end: index + 2 };
    throw new PatternError('unknown-group', `The pattern has no group ${sign[1]} for ${sign} to recall.`, index);
  }
  const code = readCode(to, index);
  if (code.kind === 'character') return { piece: code.character, end: code.end };
  if (code.kind === 'found') return { piece: 0, end: code.end };
  throw new PatternError('unsupported-code', `${to.slice(index, code.end)} is not supported in a replacement.`, index);
}

/** Makes the function that turns a match of `search`, the rule's last, into its replacement. */
export function compileReplacement(rule: Rule, search: Search): (paragraph: Paragraph, match: Match) => ReplaceEdit {
  const pattern = rule.s2 ?? rule.s1;
  const { matchWildCards } = (rule.s2 === undefined ? rule.s1Opt : rule.s2Opt) ?? {};
  const pieces = parseReplacement(rule.to, matchWildCards ? search.groupCount : undefined);
  // A rule that writes a bare quote, or changes nothing but quotes, means the kind that it gives.
  const keepsQuotes =
    !matchWildCards && /\p{L}/u.test(rule.to) && straightenQuotes(pattern) !== straightenQuotes(rule.to);

  return (paragraph, match) => {
    const found = paragraph.text.slice(match.start, match.end);
    const written = assemble(pieces, paragraph, match);
    if (rule.formats) written.formats = rule.formats.filter((span) => span.end <= written.text.length);
    if (keepsQuotes) written.text = withQuotesOf(found, written.text);
    if (rule.carryCase) {
      const carried = withCaseOf(
        amongCapitals(paragraph.text, match) ?? found,
        pattern,
        written.text,
        languageAt(paragraph, match.start),
      );
      if (written.formats.length === 0 || carried.length === written.text.length) written.text = carried;
    }
    const { text, formats } = withoutAnchors(written, search.anchors);
    return replaceEdit(paragraph.text, match.start, match.end, text, formats);
  };
}

/** Recalled text keeps its formatting wherever it moves, and new text beside it does not take that up. */
function assemble(pieces: Piece[], source: RichText, match: Match): RichText {
  const found = source.text.slice(match.start, match.end);
  const isFormatted = pieces.length > 1 && formatRuns(source, match).some((run) => Object.keys(run.format).length > 0);
  const formats: FormatSpan[] = [];
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      const format = isFormatted && !found.includes(piece) ? { ...PLAIN, ...formatAt(source, match.start) } : undefined;
      pushFormat(formats, text.length, text.length + piece.length, format);
      text += piece;
      continue;
    }
    const span: Span = (piece === 0 ? match : match.groups[piece - 1]) ?? { start: 0, end: 0 };
    const shift = text.length - span.start;
    for (const run of isFormatted ? formatRuns(source, span) : []) {
      pushFormat(formats, run.start + shift, run.end + shift, { ...PLAIN, ...run.format });
    }
    text += source.text.slice(span.start, span.end);
  }
  return { text, formats };
}

/** An anchor's paragraph mark stays where it is, so `end^p` → `END^p` must not write a second one. */
function withoutAnchors(written: RichText, anchors: Search['anchors']): RichText {
  if (!anchors.start && !anchors.end) return written;
  const { text, formats } = written;
  const start = anchors.start && text.startsWith(PARAGRAPH_BREAK) ? 1 : 0;
  const end = Math.max(start, text.length - (anchors.end && text.endsWith(PARAGRAPH_BREAK) ? 1 : 0));
  const kept = formats
    .map((span) => shifted({ ...span, start: Math.max(span.start, start), end: Math.min(span.end, end) }, -start))
    .filter((span) => span.start < span.end);
  return { text: text.slice(start, end), formats: kept };
}

function withQuotesOf(found: string, replacement: string): string {
  if (!/['"‘’“”]/.test(found)) return replacement;
  if (!/[‘’“”]/.test(found)) return straightenQuotes(replacement);
  return replacement.replace(/['"]/g, (quote, offset: number) => {
    const isFirst = offset === 0 && !found.startsWith('’');
    const opens = isFirst || /[\s([]/.test(replacement.charAt(offset - 1));
    return (quote === "'" ? '’‘' : '”“')[Number(opens)];
  });
}

function withCaseOf(found: string, pattern: string, replacement: string, language?: string): string {
  // Capitals that the entry itself has (IMO) ask for nothing, and a name such as iPhone takes no first capital.
  if (straightenQuotes(found) === straightenQuotes(pattern)) return replacement;
  if (/^\p{Ll}+\p{Lu}/u.test(replacement) && found !== found.toUpperCase()) return replacement;
  return carryCase(found, replacement, language);
}

/** One capital cannot show whether all were meant, so it is read with the words in capitals before it: `SEE U`. */
function amongCapitals(text: string, { start, end }: Match): string | undefined {
  if (end - start > 1) return undefined;
  return /(?:^\W*|\p{Lu},? )\p{Lu}{2,},? \p{Lu}$/u.exec(text.slice(Math.max(0, start - 30), end))?.[0];
}
