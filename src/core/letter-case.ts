/** Gives `replacement` the capitals of `typed`: sh, Sh and SH make shorthand, Shorthand and SHORTHAND. */
export function carryCase(typed: string, replacement: string, locale?: string): string {
  const letters = typed.match(/[\p{Lu}\p{Ll}]/gu) ?? [];
  const isCapital = (letter: string): boolean => letter !== letter.toLowerCase();
  if (letters[0] === undefined || !isCapital(letters[0])) return replacement;
  if (letters.length > 1 && letters.every(isCapital)) return toUpperCase(replacement, locale);
  return replacement.replace(/\p{L}/u, (letter) => toUpperCase(letter, locale));
}

/** Follows the language (Turkish i becomes İ). A document's language mark may be no valid tag at all. */
export function toUpperCase(text: string, locale?: string): string {
  const language = /^(tr|az|lt|el)(-|$)/i.exec(locale ?? '')?.[1];
  return language ? text.toLocaleUpperCase(language) : text.toUpperCase();
}
