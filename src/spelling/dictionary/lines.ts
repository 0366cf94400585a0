/** Many short strings held as one, which takes a fraction of the memory of an array and loads at once. */
export class Lines {
  readonly length: number;
  private readonly starts: Int32Array;

  /** Every line of `text` ends with a line feed. */
  constructor(readonly text: string) {
    let count = 0;
    for (let offset = 0; offset < text.length; offset++) if (text.charCodeAt(offset) === 10) count++;
    this.length = count;
    this.starts = new Int32Array(count + 1);
    for (let offset = 0, line = 1; offset < text.length; offset++) {
      if (text.charCodeAt(offset) === 10) this.starts[line++] = offset + 1;
    }
  }

  static of(lines: readonly string[]): Lines {
    return new Lines(lines.length > 0 ? `${lines.join('\n')}\n` : '');
  }

  start(index: number): number {
    return this.starts[index];
  }

  end(index: number): number {
    return this.starts[index + 1] - 1;
  }

  at(index: number): string {
    return this.text.slice(this.start(index), this.end(index));
  }
}
