/** Fits the network to give the right candidate the highest probability (softmax loss, Adam, averaged weights). */
import { FEATURE_COUNT as INPUTS } from '../../src/spelling/ranking/features';
import { Network } from '../../src/spelling/ranking/network';
import { Random } from './random';

export interface Question {
  /** The features of each candidate. */
  candidates: Float64Array[];
  answer: number;
  weight: number;
}

const UNITS = 12;
const EPOCHS = 10;
const BATCH = 16;
const RATE = 0.01;
const DECAY = 0.001;
const DIRECT = UNITS * (INPUTS + 2);

export function fitNetwork(questions: readonly Question[]): number[] {
  const random = new Random(1);
  const initial = Array.from({ length: DIRECT + INPUTS }, (_, place) =>
    place < DIRECT ? 0.6 * (random.next() - 0.5) : 0,
  );
  const network = new Network(INPUTS, initial);
  const { weights } = network;
  const [gradient, mean, square, average] = [0, 1, 2, 3].map(() => new Float64Array(weights.length));
  let steps = 0;
  let averaged = 0;
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const [index, question] of random.shuffled(questions).entries()) {
      addGradient(network, question, gradient);
      if ((index + 1) % BATCH !== 0) continue;
      steps++;
      if (epoch >= EPOCHS / 2) averaged++;
      for (let place = 0; place < weights.length; place++) {
        const slope = gradient[place] / BATCH + (place < DIRECT ? DECAY : DECAY / 10) * weights[place];
        mean[place] += 0.1 * (slope - mean[place]);
        square[place] += Math.max(0.002, 1 / steps) * (slope * slope - square[place]);
        weights[place] -= (RATE * mean[place]) / (Math.sqrt(square[place]) + 1e-8);
        if (averaged > 0) average[place] += (weights[place] - average[place]) / averaged;
      }
      gradient.fill(0);
    }
  }
  return Array.from(average, (weight) => Number(weight.toFixed(3)));
}

function addGradient(network: Network, { candidates, answer, weight }: Question, gradient: Float64Array): void {
  const scores = candidates.map((inputs) => network.score(inputs));
  const best = Math.max(...scores);
  const total = scores.reduce((sum, score) => sum + Math.exp(score - best), 0);
  candidates.forEach((inputs, index) => {
    const error = weight * (Math.exp(scores[index] - best) / total - Number(index === answer));
    if (Math.abs(error) < 1e-3) return;
    network.score(inputs);
    for (let unit = 0; unit < UNITS; unit++) {
      if (network.activations[unit] === 0) continue;
      const row = unit * (INPUTS + 2);
      const passed = error * network.weights[row + INPUTS + 1];
      for (let input = 0; input < INPUTS; input++) gradient[row + input] += passed * inputs[input];
      gradient[row + INPUTS] += passed;
      gradient[row + INPUTS + 1] += error * network.activations[unit];
    }
    for (let input = 0; input < INPUTS; input++) gradient[DIRECT + input] += error * inputs[input];
  });
}
