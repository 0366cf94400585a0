import { InputError } from '../../core';
import { meaningfulLines } from './word-list';

export interface Affix {
  isPrefix: boolean;
  /** Whether a prefix and a suffix may stand on one stem. */
  combines: boolean;
  strip: string;
  add: string;
  condition: RegExp;
  /** The flags that the affixed word has. */
  flags: string[];
}

/** The parts of a Hunspell .aff file that say which word forms exist. */
export class AffixFile {
  readonly affixes = new Map<string, Affix[]>();
  /** The one-value settings, such as LANG or NOSUGGEST. */
  readonly settings = new Map<string, string>();
  private readonly aliases: string[] = [];

  constructor(text: string) {
    const lines = meaningfulLines(text).map(({ number, text: line }) => ({ number, fields: line.split(/\s+/) }));
    for (const { fields } of lines) {
      if (fields[0] === 'AF') this.aliases.push(fields[1] ?? '');
      else if (!this.settings.has(fields[0])) this.settings.set(fields[0], fields[1]);
    }
    const combining = new Map<string, boolean>();
    for (const { number, fields } of lines) {
      const [kind, flag, strip, addition, condition = '.'] = fields;
      if (kind !== 'PFX' && kind !== 'SFX') continue;
      if (addition === undefined)
        throw new InputError(`Line ${number} of the .aff file: the ${kind} rule is cut short.`);
      const combines = combining.get(kind + flag);
      if (combines === undefined || (/^[YN]$/.test(strip) && /^[1-9]\d*$/.test(addition) && fields.length === 4)) {
        combining.set(kind + flag, strip === 'Y');
        continue;
      }
      const [add, flags = ''] = addition.split('/');
      if (!this.affixes.has(flag)) this.affixes.set(flag, []);
      this.affixes.get(flag)?.push({
        isPrefix: kind === 'PFX',
        combines,
        strip: strip === '0' ? '' : strip,
        add: add === '0' ? '' : add,
        condition: conditionPattern(condition, kind === 'PFX', number),
        flags: this.parseFlags(flags),
      });
    }
  }

  parseFlags(written: string): string[] {
    // The first AF line holds the number of aliases, so alias 1 stands at index 1.
    const flags = this.aliases.length > 0 && /^\d+$/.test(written) ? (this.aliases[Number(written)] ?? '') : written;
    const style = this.settings.get('FLAG');
    if (style === 'num') return flags.match(/\d+/g) ?? [];
    return style === 'long' ? (flags.match(/../g) ?? []) : [...flags];
  }

  /** Whether the flags hold the one that a setting such as NOSUGGEST names. */
  marks(flags: readonly string[], setting: string): boolean {
    const flag = this.settings.get(setting);
    return flag !== undefined && flags.includes(flag);
  }
}

/** A condition knows only `.`, `[…]` and `[^…]`. Every other character stands for itself. */
function conditionPattern(condition: string, isPrefix: boolean, line: number): RegExp {
  const parts: string[] = condition.match(/\[[^\]]*\]|[^]/g) ?? [];
  if (parts.includes('[')) throw new InputError(`Line ${line} of the .aff file: "${condition}" lacks a closing ].`);
  const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|-]/g, '\\$&');
  const source = parts.map((part) => {
    if (part.length === 1) return part === '.' ? part : escaped(part);
    return part[1] === '^' ? `[^${escaped(part.slice(2, -1))}]` : `[${escaped(part.slice(1, -1))}]`;
  });
  return new RegExp(isPrefix ? `^${source.join('')}` : `${source.join('')}$`);
}
