/** Many short strings held as one, which takes a fraction of the memory of an array and loads at once. */
export class Lines {
  readonly length: number;
  private readonly starts: Int32Array;

  /** Every line of `text` ends with a line feed. */
  constructor(readonly text: string) {
    let count = 0;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) count++;
    this.length = count;
    this.starts = new Int32Array(count + 1);
    for (let line = 0; line < count; line++) this.starts[line + 1] = text.indexOf('\n', this.starts[line]) + 1;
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
