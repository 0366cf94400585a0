import { PatternError } from './problems';
import { parseReplacement } from './replacement';
import { isAction } from './rule';

/** The text that an `s1` without wildcards stands for. Undefined if it is bad, or has a code such as `^#`. */
export function plainPattern(pattern: string): string | undefined {
  try {
    const pieces = parseReplacement(pattern);
    return pieces.length === 1 ? String(pieces[0]) : undefined;
  } catch (error) {
    if (error instanceof PatternError) return undefined;
    throw error;
  }
}

/** The text that the `to` of a rule without wildcards writes. Undefined if it is bad, an action, or holds `^&`. */
export function plainReplacement(to: string): string | undefined {
  return isAction(to) ? undefined : plainPattern(to);
}
