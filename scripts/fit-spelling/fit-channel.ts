/** Estimates the channel's costs by counting the slips in aligned pairs. */
import type { ChannelCosts } from '../../src/spelling/ranking/channel';
import { EDGE, LONGEST_RULE } from '../../src/spelling/ranking/rule-book';

export interface Observation {
  meant: string;
  written: string;
  weight: number;
  /** The same for related answers. A rule must be seen in several families, so that none stands for one word. */
  family: string;
}

type Step = [meant: string, written: string];

const LEAST_FAMILIES = 2;
/** Taken off each rule's count, and added to the count of its chances: little evidence makes a rule dear. */
const DISCOUNT = 0.6;
const EXTRA_CHANCES = 12;
/** Added to a one-letter edit, which is used only where no rule with more context has been seen. */
const BACKOFF_COST = 0.5;
const ALIKE = ['aeiouyAEIOUWYR', 'cksqxzSC', 'gj', 'mn', 'td', 'bp', 'fvT', 'Rr'];

class Tally extends Map<string, number> {
  add(key: string, amount: number): void {
    this.set(key, this.of(key) + amount);
  }

  of(key: string): number {
    return this.get(key) ?? 0;
  }
}

function align(meant: string, written: string): Step[] {
  const priceOf = ([a, b]: Step): number => {
    if (a.length === 2) return 1.1;
    if (a === '' || b === '') return 1;
    return a === b ? 0 : ALIKE.some((group) => group.includes(a) && group.includes(b)) ? 0.9 : 1.4;
  };
  const table: { cost: number; step: Step }[][] = Array.from({ length: meant.length + 1 }, () => []);
  for (let i = 0; i <= meant.length; i++) {
    for (let j = 0; j <= written.length; j++) {
      const steps: Step[] = [];
      if (i > 0) steps.push([meant[i - 1], '']);
      if (j > 0) steps.push(['', written[j - 1]]);
      if (i > 0 && j > 0) steps.push([meant[i - 1], written[j - 1]]);
      if (i > 1 && j > 1 && meant[i - 1] === written[j - 2] && meant[i - 2] === written[j - 1]) {
        steps.push([meant.slice(i - 2, i), written.slice(j - 2, j)]);
      }
      table[i][j] = { cost: steps.length > 0 ? Infinity : 0, step: ['', ''] };
      for (const step of steps) {
        const cost = table[i - step[0].length][j - step[1].length].cost + priceOf(step);
        if (cost < table[i][j].cost - 1e-6) table[i][j] = { cost, step };
      }
    }
  }
  const steps: Step[] = [];
  for (let i = meant.length, j = written.length; i + j > 0; i -= steps[0][0].length, j -= steps[0][1].length) {
    steps.unshift(table[i][j].step);
  }
  return [[EDGE, EDGE], ...steps, [EDGE, EDGE]];
}

const alignments = new WeakMap<Observation, Set<string>>();

/** Each edit alone and with its neighbours, as `meant>written`. */
function slipsIn(observation: Observation): Set<string> {
  const known = alignments.get(observation);
  if (known) return known;
  const steps = align(observation.meant, observation.written);
  const slips = new Set<string>();
  for (let first = 0; first < steps.length; first++) {
    let [meant, written] = ['', ''];
    for (const step of steps.slice(first)) {
      [meant, written] = [meant + step[0], written + step[1]];
      if (meant.length > LONGEST_RULE || written.length > LONGEST_RULE) break;
      if (meant !== written && (meant !== '' || written.length === 1)) slips.add(`${meant}>${written}`);
    }
  }
  alignments.set(observation, slips);
  return slips;
}

export function fitChannel(observations: readonly Observation[]): ChannelCosts {
  const [chances, counts] = [new Tally(), new Tally()];
  const families = new Map<string, Set<string>>();
  for (const observation of observations) {
    const { weight, family } = observation;
    const text = EDGE + observation.meant + EDGE;
    for (let start = 0; start < text.length; start++) {
      for (let end = start; end <= Math.min(text.length, start + LONGEST_RULE); end++) {
        chances.add(text.slice(start, end), weight);
      }
    }
    for (const slip of slipsIn(observation)) {
      counts.add(slip, weight);
      families.set(slip, (families.get(slip) ?? new Set<string>()).add(family));
    }
  }

  const rules = new Map<string, string[]>();
  for (const slip of [...counts.keys()].sort()) {
    const [meant, written] = slip.split('>');
    const count = counts.of(slip);
    if ((families.get(slip)?.size ?? 0) < LEAST_FAMILIES || count < 1.5 * DISCOUNT) continue;
    const isSingle = meant.length <= 1 && written.length <= 1;
    const cost = isSingle
      ? BACKOFF_COST - Math.log(count / (chances.of(meant) + EXTRA_CHANCES))
      : -Math.log((count - DISCOUNT) / (chances.of(meant) + EXTRA_CHANCES));
    rules.set(meant, [...(rules.get(meant) ?? []), `${written}:${Number(cost.toFixed(1))}`]);
  }
  return {
    usual: { substitute: 8.5, omit: 5, insert: 9, swap: 6, double: 2.5 },
    rules: Object.fromEntries([...rules].map(([meant, slips]) => [meant, slips.join(',')])),
  };
}
