const SCRIPTED = { sub: '₀₁₂₃₄₅₆₇₈₉₊₋ₓ', sup: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻' };
const FLAT = '0123456789+−x';
const UNICODE_SCRIPT = /[₀-₉₊₋ₓ⁰¹²³⁴-⁹⁺⁻]/g;

export function unicodeScriptOf(character: string): 'sub' | 'sup' | undefined {
  if (character < '²') return undefined;
  if (SCRIPTED.sub.includes(character)) return 'sub';
  return SCRIPTED.sup.includes(character) ? 'sup' : undefined;
}

/** H₂O as H2O. Offsets stay as they are. */
export function flattened(text: string): string {
  return text.replace(
    UNICODE_SCRIPT,
    (character) => FLAT[SCRIPTED[unicodeScriptOf(character) ?? 'sub'].indexOf(character)],
  );
}
