import { MAX_WORD_LENGTH, primaryLanguage } from './letters';

/**
 * Respells English by sound, in order. Unlike Metaphone it keeps the vowels, which tell `bote` (boat) from `bite`.
 * In the result A E I O U are long vowels, W is ow, Y is oy, R is er, S is sh, C is ch and T is th.
 */
const ENGLISH: [RegExp, string][] = [
  [/[' -]/g, ''],
  // Silent letters.
  [/^[kgp](?=n)|^p(?=[st])|^w(?=r)|^h(?=our|onest|onou?r|eir)/, ''],
  [/(?<=m)[bn](?=s?$|ed$|ing$)|b(?=ts?$)|(?<=s)t(?=le|en$|en[ei])|(?<=[rx])h|t(?=ch)|d(?=g[eiym])/g, ''],
  [/^wh(?=o(?:$|[lms]))/, 'h'],
  [/wh/g, 'w'],
  [/(?<=[wcs]h?)ould/g, 'ud'],
  [/al(?=k)/g, 'o'],
  [/al(?=[fm]s?$)/g, 'ar'],
  [/ign(?=s?$|ed|ing|er|ment)/g, 'In'],
  // gh
  [/(?<=^r|^t|en|^c)ough(?!t)/g, 'uf'],
  [/laugh/g, 'larf'],
  [/[ao]ught/g, 'ort'],
  [/(?<=thr)ough/g, 'U'],
  [/ough/g, 'O'],
  [/[ae]igh/g, 'A'],
  [/igh/g, 'I'],
  [/gh/g, 'g'],
  // Consonants.
  [/ph/g, 'f'],
  [/(?<=s)ch|ch(?=[rnl])|ck|cq/g, 'k'],
  [/xi(?=ou)/g, 'kS'],
  [/(?<=.)(?:ss?|sc|c|(?<!s)t)i(?=[ao]|en)|sh|ss?(?=ure)|^s(?=ugar)/g, 'S'],
  [/ch|(?<=s)ti(?=[ao])|(?<=.)t(?=u(?:r[aei]|a|ou))/g, 'C'],
  [/th/g, 'T'],
  [/xc(?=[eiy])|x/g, 'ks'],
  [/sc(?=[eiy])/g, 'ss'],
  [/c(?=[eiy])/g, 's'],
  [/que(?=s?$)/, 'k'],
  [/qu/g, 'kw'],
  [/[cq]/g, 'k'],
  [/(?<!g)g(?=e(?!t)|y|i(?![rvf]|ng))/g, 'j'],
  [/gue(?=s?$)|gu(?=[eiy]|ar)/g, 'g'],
  // Endings.
  [/(?<=[^aeiouylr])le(?=[sd]?$)/, 'ul'],
  [/(?<=[aeiou].*[bt])re(?=[sd]?$)/, 'er'],
  [/ous(?=$|ly)/, 'us'],
  [/(?<=[aeiou].*[^aeiou])our/g, 'or'],
  [/(?<=^[^aeiou]+)(?:y|ie)(?=[sd]?$)/, 'I'],
  [/(?<=[^aeiou])(?:ie(?=[sd]?$)|e?y(?=s?$))/, 'E'],
  // Pairs of vowels.
  [/eau|e[wu]|oo|ue(?=[sd]?$)|ui(?=[ts])/g, 'U'],
  [/e[ea]|(?<=s)ei|ie(?=[^rt])/g, 'E'],
  [/a[iy]|e[iy]/g, 'A'],
  [/oa|oe(?=s?$)|ow(?=s?$|ed$|ing$)/g, 'O'],
  [/o[iy]/g, 'Y'],
  [/our|a[uw]/g, 'or'],
  [/o[uw]/g, 'W'],
  [/(?<=.)y(?![aou])/g, 'i'],
  // A vowel is long before one consonant and a silent e.
  ...[...'aeiou'].map((vowel): [RegExp, string] => [
    new RegExp(`${vowel}(?=[b-df-hj-np-tvzT](?:e(?:[sd]|lE|ful|ment|less)?|ing)$)|${vowel}(?=S[aou]n)(?<![ei])`),
    vowel.toUpperCase(),
  ]),
  [/(?<=[aeiouAEIOUWY].*)(?:(?<=[^aeiou])e(?=$|lE$|ful|ment|less)|(?<=[^szSCj])e(?=s$)|(?<=[^td])e(?=d$))/, ''],
  [/(?<=[pkfsSC])d$/, 't'],
  [/[eiu]r+(?![aeiouAEIOUr])|(?<=[aeiouAEIOU].+)[ao]r(?=s?$)/g, 'R'],
  [/o$/, 'O'],
  [/z/g, 's'],
];

/** The search and the ranker ask about the same word in turn. */
let last = { key: '', language: '', sound: '' };

/** How a word's key sounds. Other languages than English are taken to be spelt as they sound. */
export function soundOf(key: string, language: string): string {
  if (key === last.key && language === last.language) return last.sound;
  let sound = key;
  if (primaryLanguage(language) === 'en') {
    for (const rule of ENGLISH) sound = sound.replace(rule[0], rule[1]);
  }
  last = { key, language, sound: sound.replace(/(.)\1+/g, '$1').slice(0, MAX_WORD_LENGTH) };
  return last.sound;
}

/** Sounds that writers mix up. The first group is the vowels and the half-vowels. */
const ALIKE = ['aeiouAEIOUWYRrwyh', 'sSCz', 'td', 'kgj', 'pb', 'fvT', 'mn'];
const VOWEL = 1;
const GROUP_OF = Uint8Array.from({ length: 128 }, (_, code) => {
  const group = ALIKE.findIndex((sounds) => sounds.includes(String.fromCharCode(code)));
  return group < 0 ? code : group + 1;
});

/** Writes the groups of a sound's first letter and of its later consonants into `outline`, and returns how many. */
export function writeOutline(sounds: string, start: number, end: number, outline: Int32Array): number {
  let length = 0;
  for (let offset = start; offset < end; offset++) {
    const code = sounds.charCodeAt(offset);
    const group = code < 128 ? GROUP_OF[code] : code;
    if (offset === start) outline[length++] = group;
    else if (group !== VOWEL) outline[length++] = group;
  }
  return length;
}
