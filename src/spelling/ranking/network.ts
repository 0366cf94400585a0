/** A weighted sum of the inputs, plus one small layer of rectified units for the ways in which they interact. */
export class Network {
  /** Holds a row for each unit (a weight for each input, a bias, and its own weight), then the direct weights. */
  readonly weights: Float64Array;
  readonly units: number;
  /** What each unit gave for the last inputs. */
  readonly activations: Float64Array;

  constructor(
    readonly inputCount: number,
    weights: ArrayLike<number>,
  ) {
    this.weights = Float64Array.from(weights);
    this.units = (weights.length - inputCount) / (inputCount + 2);
    this.activations = new Float64Array(this.units);
  }

  score(inputs: Float64Array): number {
    const { weights, inputCount, activations } = this;
    let score = 0;
    let place = 0;
    for (let unit = 0; unit < this.units; unit++) {
      let sum = 0;
      for (let input = 0; input < inputCount; input++) sum += weights[place++] * inputs[input];
      activations[unit] = Math.max(0, sum + weights[place++]);
      score += activations[unit] * weights[place++];
    }
    for (let input = 0; input < inputCount; input++) score += weights[place++] * inputs[input];
    return score;
  }
}
