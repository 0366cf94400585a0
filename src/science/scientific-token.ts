import { chemistry } from './chemistry/knowledge';
import { parseFormula } from './chemistry/parse';
import { plausibilityOf } from './chemistry/plausibility';
import { possibleCharges } from './chemistry/valence';
import { unitTables } from './units/symbols';

/** Whether the word is an element, a formula or a unit symbol as written, such as HCl, MPa or mW. */
export function isScientificToken(word: string): boolean {
  const { oxidationStates, rareElements, groups } = chemistry();
  if (oxidationStates.has(word) || rareElements.has(word) || unitTables().symbols.has(word)) return true;
  const parts = word.length <= 80 ? parseFormula(word) : undefined;
  if (!parts || parts.length < 2) return false;
  if (parts.some((part) => part.amount)) return plausibilityOf(parts) !== undefined;
  if (!parts.every(({ symbol, inner }) => inner || oxidationStates.has(symbol) || groups.has(symbol))) return false;
  // Alloys such as NiTi have no charges to balance.
  return parts.every(({ symbol }) => symbol.length === 2) || possibleCharges(parts).has(0);
}
