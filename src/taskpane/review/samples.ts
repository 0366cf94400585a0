import type { BuiltInId } from '../../engine';

/** What each built-in database does, in the order shown. A test holds them to it. */
export const SAMPLES: Record<BuiltInId, [before: string, after: string]> = {
  chemical: ['H2SO4', 'H<sub>2</sub>SO<sub>4</sub>'],
  unit: ['40 m2', '40 m<sup>2</sup>'],
  water: ['codcr', 'COD<sub>Cr</sub>'],
  standard: ['javascript', 'JavaScript'],
  typos: ['teh', 'the'],
};
