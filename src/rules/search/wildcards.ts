import { PatternError } from '../problems';
import { ANY, type CharacterSet, type Group, type Item, paragraphMarkInside, readCharacter, readItem } from './pattern';

/** The greatest count in `{n,m}`. */
const MAX_COUNT = 255;

/** Reads Word's wildcard syntax. */
export function parseWildcards(source: string): { items: Item[]; groupCount: number } {
  return new WildcardParser(source).parse();
}

class WildcardParser {
  private offset = 0;
  private groupCount = 0;
  private readonly closedGroups = new Map<number, Group>();
  /** The groups that can match no text at all, by number. */
  private readonly emptyGroups = new Set<number>();

  constructor(private readonly source: string) {}

  parse(): { items: Item[]; groupCount: number } {
    const items = this.sequence();
    if (this.offset < this.source.length) {
      throw new PatternError('unopened-bracket', 'This ) closes no group. Write \\) to find a bracket.', this.offset);
    }
    return { items, groupCount: this.groupCount };
  }

  private sequence(): Item[] {
    const items: Item[] = [];
    while (this.offset < this.source.length && this.source[this.offset] !== ')') {
      items.push('@{'.includes(this.source[this.offset]) ? this.repeat(items.pop()) : this.item());
    }
    return items;
  }

  private item(): Item {
    const start = this.offset++;
    switch (this.source[start]) {
      case '?':
        return ANY;
      case '*':
        return { kind: 'repeat', item: ANY, min: 0, max: Infinity, lazy: true };
      case '<':
        return { kind: 'edge', edge: 'wordStart' };
      case '>':
        return { kind: 'edge', edge: 'wordEnd' };
      case '(':
        return this.group(start);
      case '[':
        return this.set(start);
      default:
        return /^\\[1-9]/.test(this.source.slice(start, start + 2)) ? this.recall(start) : this.single(start);
    }
  }

  /** One character, escaped or not, or one code. */
  private single(start: number): Item {
    const isEscaped = this.source[start] === '\\';
    if (isEscaped && start + 1 === this.source.length) {
      throw new PatternError('bad-code', 'Nothing follows this backslash. Write \\\\ to find one.', start);
    }
    const { item, end } = isEscaped ? readCharacter(this.source, start + 1) : readItem(this.source, start);
    this.offset = end;
    return item;
  }

  private group(start: number): Group {
    const number = ++this.groupCount;
    const group: Group = { kind: 'group', number, items: this.sequence() };
    if (this.source[this.offset++] !== ')') {
      throw new PatternError('unclosed-bracket', 'This ( is never closed. Write \\( to find a bracket.', start);
    }
    this.closedGroups.set(number, group);
    if (group.items.every((item) => this.canBeEmpty(item))) this.emptyGroups.add(number);
    return group;
  }

  private recall(start: number): Item {
    const number = this.source[this.offset++];
    const group = this.closedGroups.get(Number(number));
    if (!group) throw new PatternError('unknown-group', `No group ${number} stands before \\${number}.`, start);
    return { kind: 'recall', group };
  }

  private set(start: number): CharacterSet {
    const set: CharacterSet = { kind: 'set', ranges: [] };
    // A lone ! is the character itself.
    if (this.source[this.offset] === '!' && this.source[this.offset + 1] !== ']') {
      set.negated = true;
      this.offset++;
    }
    // So is a ] that comes first.
    do {
      if (this.offset >= this.source.length) {
        throw new PatternError('unclosed-bracket', 'This [ is never closed. Write \\[ to find a bracket.', start);
      }
      this.addMember(set);
    } while (this.source[this.offset] !== ']');
    this.offset++;
    return set;
  }

  private addMember(set: CharacterSet): void {
    const start = this.offset;
    const first = this.single(start);
    const member = first.kind === 'repeat' ? first.item : first;
    if (member.kind === 'character') {
      set.ranges.push([member.code, this.rangeEnd(member.code, start)]);
    } else if (member.kind === 'set' && !member.negated) {
      set.ranges.push(...member.ranges);
      set.letters ||= member.letters;
    } else if (member.kind !== 'paragraphMark') {
      throw new PatternError('bad-code', '^? cannot stand between [ and ].', start);
    } else if (!set.negated) {
      throw paragraphMarkInside(start);
    }
  }

  private rangeEnd(first: number, start: number): number {
    if (!/^-[^\]]/.test(this.source.slice(this.offset, this.offset + 2))) return first;
    const last = this.single(this.offset + 1);
    if (last.kind === 'character' && last.code >= first) return last.code;
    const cause = `The range ${this.source.slice(start, this.offset)} must run from a lower character to a higher one.`;
    throw new PatternError('bad-range', cause, start);
  }

  private repeat(item: Item | undefined): Item {
    const start = this.offset;
    const sign = this.source[start];
    if (item?.kind === 'paragraphMark') throw paragraphMarkInside(item.offset);
    if (!item || this.canBeEmpty(item)) {
      const cause = `${sign} must follow something that finds at least one character. Write \\${sign} to find ${sign}.`;
      throw new PatternError('bad-repeat', cause, start);
    }
    if (sign === '{') return { kind: 'repeat', item, ...this.counts(), lazy: false };
    this.offset++;
    return { kind: 'repeat', item, min: 1, max: Infinity, lazy: true };
  }

  private counts(): { min: number; max: number } {
    const start = this.offset;
    const [whole, least, separator, most] = /^\{(\d+)(?:([,;]) ?(\d*))?\}/.exec(this.source.slice(start)) ?? [];
    if (!whole) throw new PatternError('bad-repeat', 'A count is written {2}, {2,} or {2,5}.', start);
    const min = Number(least);
    const max = separator ? Number(most || Infinity) : min;
    if (min > max || max === 0 || Number(most || least) > MAX_COUNT) {
      throw new PatternError(
        'bad-repeat',
        `The counts in ${whole} must rise, and end between 1 and ${MAX_COUNT}.`,
        start,
      );
    }
    this.offset += whole.length;
    return { min, max };
  }

  private canBeEmpty(item: Item): boolean {
    if (item.kind === 'group') return this.emptyGroups.has(item.number);
    if (item.kind === 'recall') return this.emptyGroups.has(item.group.number);
    return item.kind === 'repeat' ? item.min === 0 : item.kind === 'edge' || item.kind === 'paragraphMark';
  }
}
