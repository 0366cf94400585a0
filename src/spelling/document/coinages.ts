import type { Vocabulary } from '../vocabulary';

const PREFIXES = (
  'anti auto bio chemo co counter cyto de di eco electro geo hetero homo hydro hyper hypo immuno inter intra iso ' +
  'macro meso meta micro mono multi nano neuro nitro non ortho out over paleo photo phyto poly post pre pro pseudo ' +
  'quasi re semi stereo sub super supra thermo tri ultra un under'
).split(' ');
const SUFFIXES = 's es ed ing er ly ally al ic ity ation ize ized izing ization able ability like wise ward'.split(' ');
const SHORTEST_PART = 4;
/** The forms of an everyday word are all listed, so one that is not (`teached`, `informations`) is a mistake. */
const EVERYDAY_PROBABILITY = 1e-5;
const COMPOUND_PART_PROBABILITY = { least: 1e-6, most: 5e-4 };

/** Whether an English word is made from known ones in the way that technical writers make them. */
export function isCoinage(word: string, vocabulary: Vocabulary): boolean {
  const american = word.replace(/([iy])s(?=e|ing|ation|able)/, '$1z');
  const isKnown = (part: string): boolean => part.length >= SHORTEST_PART && vocabulary.has(part);
  const isDerived = (part: string): boolean =>
    stemsOf(part).some((stem) => isKnown(stem) && vocabulary.probability(stem) < EVERYDAY_PROBABILITY);
  const bases = PREFIXES.filter((prefix) => word.startsWith(prefix)).map(({ length }) => american.slice(length));
  return [american, ...bases].some((base) => isKnown(base) || isDerived(base)) || isCompound(word, vocabulary);
}

function stemsOf(word: string): string[] {
  return SUFFIXES.filter((suffix) => word.endsWith(suffix)).flatMap((suffix) => {
    const stem = word.slice(0, -suffix.length);
    return /^[aei]/.test(suffix) ? [stem, `${stem}e`, stem.replace(/i?$/, 'y')] : [stem];
  });
}

/** Such as `headspace`. With a word as common as `that` or `with` in it, it is two words run together. */
function isCompound(word: string, vocabulary: Vocabulary): boolean {
  const isPart = (part: string): boolean => {
    const probability = vocabulary.probability(part);
    return probability > COMPOUND_PART_PROBABILITY.least && probability < COMPOUND_PART_PROBABILITY.most;
  };
  for (let cut = SHORTEST_PART; cut <= word.length - SHORTEST_PART; cut++) {
    if (isPart(word.slice(0, cut)) && isPart(word.slice(cut))) return true;
  }
  return false;
}
