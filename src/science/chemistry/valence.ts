import { chemistry } from './knowledge';
import { atomsOf, countOf, type Part, textOf } from './parse';

/** An ion or a lone atom in a salt, and the charges that it can bring. */
interface Piece {
  charges: number[];
  isPolyatomic: boolean;
}

const LONGEST_ION = 5;
const MAX_PARTS = 16;
const MAX_CHARGE = 200;
const BONDS = new Map(Object.entries({ C: 4, Si: 4, N: 3, P: 3, B: 3, O: 2, S: 2, Se: 2 }));
const ONE_BOND = /^(?:H|D|F|Cl|Br|I|Na|K|Li|R|X|Me|Et|Bu|Ph|Bn|Ac|OAc|Tf|OTf|Ts|Boc|Cy|Ar|TMS|[itn]Pr|[tn]Bu)$/;

function piecesOf(parts: readonly Part[]): Piece[] {
  const { polyatomic, ligands, groups, oxidationStates } = chemistry();
  const pieces: Piece[] = [];
  for (let index = 0; index < parts.length;) {
    let length = Math.min(LONGEST_ION, parts.length - index);
    while (length > 1 && !polyatomic.has(textOf(parts.slice(index, index + length)))) length--;
    const part = parts[index];
    if (length > 1) {
      pieces.push({ charges: polyatomic.get(textOf(parts.slice(index, index + length))) ?? [], isPolyatomic: true });
    } else {
      const ion = part.inner && (polyatomic.get(part.symbol) ?? ligands.get(part.symbol));
      const each = ion ?? groups.get(part.symbol) ?? (part.inner ? possibleCharges(part.inner) : undefined);
      const charges = [...(each ?? oxidationStates.get(part.symbol) ?? [])].map((charge) => charge * countOf(part));
      pieces.push({ charges, isPolyatomic: ion !== undefined });
    }
    index += length;
  }
  return pieces;
}

/** The total charges that the oxidation states allow, with the cations written before the anions. */
export function possibleCharges(parts: readonly Part[]): Set<number> {
  if (parts.length > MAX_PARTS) return new Set();
  const add = (totals: Iterable<number>, charges: number[]): number[] =>
    [...new Set(totals)]
      .flatMap((total) => charges.map((charge) => Math.round((total + charge) * 100) / 100))
      .filter((total) => Math.abs(total) < MAX_CHARGE)
      .slice(0, MAX_CHARGE);
  let beforeAnions = [0];
  let afterAnions: number[] = [];
  for (const { charges } of piecesOf(parts)) {
    afterAnions = add(
      [...beforeAnions, ...afterAnions],
      charges.filter((charge) => charge <= 0),
    );
    beforeAnions = add(
      beforeAnions,
      charges.filter((charge) => charge >= 0),
    );
  }
  return new Set([...beforeAnions, ...afterAnions]);
}

/** A neutral salt or acid of a known polyatomic ion, such as KH2PO4. */
export function isSalt(parts: readonly Part[]): boolean {
  const pieces = piecesOf(parts);
  const loneAtoms = pieces.filter((piece) => !piece.isPolyatomic).length;
  return loneAtoms < pieces.length && loneAtoms <= 3 && possibleCharges(parts).has(0);
}

/** How many bonds are left when the atoms are joined in a chain. Negative if they cannot be, and NaN if not organic. */
export function spareBonds(parts: readonly Part[]): number {
  if (atomsOf(parts).some(({ symbol }) => !BONDS.has(symbol) && !ONE_BOND.test(symbol))) return NaN;
  const gain = (part: Part): number =>
    countOf(part) * (part.inner ? spareBonds(part.inner) - 2 : (BONDS.get(part.symbol) ?? 1) - 2);
  return parts.reduce((total, part) => total + gain(part), 2);
}
