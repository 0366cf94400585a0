import elements from '../../../databases/chemical/elements.json';
import formulas from '../../../databases/chemical/formulas.json';
import ions from '../../../databases/chemical/ions.json';
import lookAlikes from '../../../databases/chemical/look-alikes.json';
import { lazy, wordsOf } from '../tables';

const chargeTable = (table: Record<string, number[]>): Map<string, number[]> => new Map(Object.entries(table));

/** The chemical tables, ready for look-up. */
export const chemistry = lazy(() => ({
  oxidationStates: chargeTable({ ...elements.nonMetals, ...elements.metals }),
  metals: new Set(Object.keys(elements.metals)),
  rareElements: new Set(wordsOf(elements.rare)),
  polyatomic: chargeTable(ions.polyatomic),
  ligands: chargeTable(ions.ligands),
  groups: chargeTable(ions.groups),
  species: chargeTable(ions.species),
  common: new Set(wordsOf(formulas.common)),
  commonIons: wordsOf(formulas.commonIons),
  fragments: new Set(wordsOf(formulas.fragments)),
  zeroValent: new Set(wordsOf(formulas.zeroValent)),
  doubtful: new Map(
    Object.entries(formulas.doubtful).map(([formula, words]) => [
      formula,
      { for: new RegExp(words.for, 'i'), against: new RegExp(words.against, 'i'), isShy: 'isShy' in words },
    ]),
  ),
  lookAlike: new RegExp(`^(?:${Object.values(lookAlikes.shapes).join('|')})$`),
}));
