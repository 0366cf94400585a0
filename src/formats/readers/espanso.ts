import { type Document, isMap, isScalar, isSeq, LineCounter, parseDocument, visit, type YAMLMap } from 'yaml';
import { InputError } from '../../core';
import { type Entry, Reading, wordPart } from '../entry';
import type { Place } from '../report';

const NOT_PLAIN = ['regex', 'form', 'markdown', 'html', 'image_path'];
/** The parser needs about a hundred times a file's size in memory. */
const MOST_CHARACTERS = 4 * 1024 * 1024;
const CARET_MARK = '$|$';

/** Follows aliases one step at a time and never expands the whole, so a file of nested aliases cannot blow up. */
type Resolve = (node: unknown) => unknown;

/** A web page turns the spaces of the layout into no-break ones, and an editor may indent with tabs. */
const withPlainLayout = (source: string): string =>
  source
    .replace(/^[ \t\u00A0]+/gm, (indent) => indent.replaceAll('\t', '  ').replaceAll('\u00A0', ' '))
    .replace(/^ *(?:-[ \u00A0]+)?\w+:\u00A0*/gm, (key) => key.replaceAll('\u00A0', ' '));

export function readEspanso(source: string): Reading {
  if (source.length > MOST_CHARACTERS) {
    throw new InputError(`The YAML file is larger than ${MOST_CHARACTERS >> 20} MB, which is the limit. Split it.`);
  }
  try {
    return readYaml(source);
  } catch (error) {
    const mended = withPlainLayout(source);
    if (mended === source) throw error;
    return readYaml(mended);
  }
}

function readYaml(source: string): Reading {
  const lineCounter = new LineCounter();
  // The failsafe schema keeps `no`, `007` and `1.50` as the text that they are.
  const document = parseDocument(source, { lineCounter, schema: 'failsafe', uniqueKeys: false, prettyErrors: false });
  const [error] = document.errors;
  if (error) {
    const { line, col } = lineCounter.linePos(error.pos[0]);
    throw new InputError(`Line ${line}, column ${col}: this is not valid YAML. ${error.message}.`);
  }
  const root = document.contents;
  const matches = isMap(root) ? root.get('matches', true) : root;
  if (!isSeq(matches)) throw new InputError('The YAML file has no "matches:" list, as an espanso file would.');

  const reading = new Reading();
  const resolve = resolverOf(document);
  if (isMap(root) && root.has('imports')) reading.note('imports');
  for (const item of matches.items) {
    const [start, end] = (item as YAMLMap).range ?? [0, 0];
    const place = { line: lineCounter.linePos(start).line, text: source.slice(start, end).replace(/\s+/g, ' ') };
    const match = resolve(item);
    if (isMap(match)) addMatch(reading, match, place, resolve);
    else reading.skip('nothingTyped', place);
  }
  suggestSharedTriggers(reading);
  return reading;
}

/** The library's own look-up walks the whole document for each alias. */
function resolverOf(document: Document): Resolve {
  const anchors = new Map<string, unknown>();
  const targets = new Map<unknown, unknown>();
  visit(document, {
    Alias: (_, alias) => void targets.set(alias, anchors.get(alias.source)),
    Value: (_, node) => void (node.anchor && anchors.set(node.anchor, node)),
  });
  return (node) => targets.get(node) ?? node;
}

function addMatch(reading: Reading, match: YAMLMap, place: Place, resolve: Resolve): void {
  const textOf = (node: unknown): string | undefined => (isScalar(node) ? String(node.value ?? '') : undefined);
  const field = (key: string): unknown => resolve(match.get(key, true));
  const isOn = (key: string): boolean => /^true$/i.test(textOf(field(key)) ?? '');

  const written = textOf(field('replace'));
  const feature =
    NOT_PLAIN.find((key) => match.has(key)) ?? (/\{\{\s*[\w.]+\s*\}\}/.test(written ?? '') ? 'vars' : undefined);
  if (feature) return reading.skip('espansoFeature', place, feature);
  if (written === undefined) return reading.skip(match.has('replace') ? 'notText' : 'noReplacement', place);
  if (written.includes(CARET_MARK)) reading.note('caretMark', place);
  const replacement = written.replace(CARET_MARK, '').replace(/\\([{}])/g, '$1');
  if (textOf(field('uppercase_style')) === 'capitalize_words' && replacement.includes(' ')) {
    reading.note('wordCapitals', place);
  }

  const list = field('triggers');
  const triggers = isSeq(list) && list.items.length > 0 ? list.items.map(resolve) : [field('trigger') ?? list];
  for (const trigger of triggers) {
    reading.add({
      ...place,
      typed: textOf(trigger) ?? '',
      replacement,
      part: wordPart(isOn('word') || isOn('left_word'), isOn('word') || isOn('right_word')),
      letterCase: isOn('propagate_case') ? 'carry' : 'exact',
      note: textOf(field('label')),
    });
  }
}

/** Where matches share a trigger, espanso asks which is meant. So the first must not be applied unasked. */
function suggestSharedTriggers(reading: Reading): void {
  const firsts = new Map<string, Entry>();
  for (const entry of reading.entries) {
    const first = firsts.get(entry.typed);
    if (!first) firsts.set(entry.typed, entry);
    else if (first.replacement !== entry.replacement && !first.certainty) {
      first.certainty = 'suggested';
      reading.note('choices', first, entry.replacement.slice(0, 40));
    }
  }
}
