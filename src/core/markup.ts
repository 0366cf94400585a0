import { LINE_BREAK, PARAGRAPH_BREAK } from './paragraph';
import { type Format, formatRuns, type FormatSpan, pushFormat, type RichText, withFormat } from './rich-text';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const CHARACTERS: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '<br>': LINE_BREAK };
const TAGS: Record<string, Format> = {
  '<sub>': { script: 'sub' },
  '</sub>': { script: 'none' },
  '<sup>': { script: 'sup' },
  '</sup>': { script: 'none' },
  '<b>': { bold: true },
  '</b>': { bold: false },
  '<i>': { italic: true },
  '</i>': { italic: false },
};

const pairUp = (plain: string, scripted: string): Map<string, string> =>
  new Map([...plain].map((character, index) => [character, scripted[index]]));
const UNICODE_SCRIPTS = {
  sub: pairUp('0123456789+-−–=()aehijklmnoprstuvx', '₀₁₂₃₄₅₆₇₈₉₊₋₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ'),
  sup: pairUp('0123456789+-−–‑=()in', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁻⁼⁽⁾ⁱⁿ'),
};

export function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (character) => ENTITIES[character]);
}

function render(source: RichText, write: (text: string, format: Format) => string): string {
  let written = '';
  for (const run of formatRuns(source, { start: 0, end: source.text.length })) {
    written += write(source.text.slice(run.start, run.end), run.format);
  }
  return written;
}

/** Writes `<sub>`, `<sup>`, `<b>`, `<i>` and `<br>`, and no other markup. */
export function toHtml(source: RichText): string {
  return render(source, (text, { script, bold, italic }) => {
    let html = escapeHtml(text).replaceAll(LINE_BREAK, '<br>').replaceAll(PARAGRAPH_BREAK, '<br>');
    for (const tag of [script !== 'none' && script, italic && 'i', bold && 'b']) {
      if (tag) html = `<${tag}>${html}</${tag}>`;
    }
    return html;
  });
}

/** Reads what `toHtml` writes. Anything else is text. */
export function fromHtml(html: string): RichText {
  const formats: FormatSpan[] = [];
  let text = '';
  let format: Format = {};
  for (const [index, piece] of html.split(/(<\/?(?:sub|sup|b|i)>|<br>|&(?:amp|lt|gt);)/).entries()) {
    const isMarkup = index % 2 === 1;
    if (isMarkup && piece in TAGS) {
      format = withFormat(format, TAGS[piece]);
      continue;
    }
    const start = text.length;
    text += isMarkup ? CHARACTERS[piece] : piece;
    pushFormat(formats, start, text.length, format);
  }
  return { text, formats };
}

/** Writes H₂O. A stretch that Unicode cannot lower or raise as a whole (the `2.5` of PM2.5) stays flat. */
export function toUnicode(source: RichText): string {
  return source.formats.length === 0 ? source.text : render(source, stretchInUnicode);
}

/** `toUnicode` for text of one format. */
export function stretchInUnicode(text: string, { script }: Format): string {
  if (script !== 'sub' && script !== 'sup') return text;
  let unicode = '';
  for (let offset = 0; offset < text.length; offset++) {
    const character = UNICODE_SCRIPTS[script].get(text[offset]);
    if (!character) return text;
    unicode += character;
  }
  return unicode;
}
