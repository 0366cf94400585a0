import units from '../../../databases/unit/units.json';
import { lazy, wordsOf } from '../tables';

/** For use inside a character class. */
export const UNIT_LETTERS = 'A-Za-zµμΩÅÅ°º';

/** A prefix and a unit that happen to spell a word or a name. */
const NO_UNITS =
  /^(?:[adfhpP]t|[fhpd]a[A-Za-z]*|das|[PT][a-zA-Z]|[GM][CEFHKLMSTUl]|[cdfh][A-Z]|pH|hs|cs|ds|fl|nt|ct|ut|pm|us|hg|cl)$/;
const KEPT = /^(?:Pa|Pg|Tg|TW|TJ|PJ|dL|dS|hL|cM|cN|fF|fM|fA|fJ)$/;

export const unitTables = lazy(() => {
  const bases = wordsOf(units.prefixed);
  const prefixed = wordsOf(units.prefixes)
    .flatMap((prefix) => bases.map((base) => prefix + base))
    .filter((symbol) => !NO_UNITS.test(symbol) || KEPT.test(symbol));
  const wrongCase = new Map<string, { right: string; isCertain: boolean }>();
  for (const [certainty, table] of Object.entries(units.wrongCase)) {
    for (const [right, spellings] of Object.entries(table)) {
      for (const wrong of spellings.split(' ')) wrongCase.set(wrong, { right, isCertain: certainty === 'certain' });
    }
  }
  return {
    symbols: new Set([...bases, ...prefixed, ...wordsOf(units.plain)]),
    lengths: new Set(wordsOf(units.lengths)),
    per: new Set(wordsOf(units.per)),
    counted: new Set(wordsOf(units.counted)),
    wrongCase,
  };
});

/** Also true of a unit in the wrong case, so that putting it right changes no other decision. */
export function isUnit(symbol: string): boolean {
  const { symbols, wrongCase } = unitTables();
  return symbols.has(symbol) || wrongCase.has(symbol);
}

const RUN_TOGETHER_HEAD =
  /^(?:[kmµμun]?g|[kM]?[WJ]|m[WJAVS]|m?Ah|k?Wh|[mµμn]?mol|[mµμ]?L|ml|[ck]?m|[AFKNSVUtΩ]|Pa|°C|CFU|cfu|Mg)[CNP]?$/;
const RUN_TOGETHER_TAIL = /(?:[ck]?m|k?g|mg|m?[Ll]|mol|min|s|h|ha|d|K|yr|Hz)$/;

/** The last unit of two that are written with no space, as in gcm-3 and mAhg-1. */
export function lastOfRunTogether(letters: string): string | undefined {
  for (let cut = 1; cut < letters.length; cut++) {
    const tail = letters.slice(cut);
    if (RUN_TOGETHER_HEAD.test(letters.slice(0, cut)) && RUN_TOGETHER_TAIL.exec(tail)?.index === 0) return tail;
  }
  return undefined;
}
