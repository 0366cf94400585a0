import { printable } from '../messages';

/** Quick work shows nothing. A terminal gets one line that is redrawn, and a log file gets a line now and then. */
const FIRST_AFTER_MS = 1_000;
const INTERVAL_MS = { terminal: 100, log: 5_000 };

type Output = Pick<NodeJS.WriteStream, 'write' | 'isTTY' | 'columns'>;

export class ProgressLine {
  private due: number;
  private isShown = false;

  constructor(
    private readonly files: number,
    private readonly output: Output = process.stderr,
    private readonly now: () => number = Date.now,
  ) {
    this.due = now() + FIRST_AFTER_MS;
  }

  /** `share` is how much of the file at `index` is done, from 0 to 1. */
  show(index: number, file: string, share: number): void {
    if (share === 1 || this.now() < this.due) return;
    const { isTTY, columns } = this.output;
    this.due = this.now() + (isTTY ? INTERVAL_MS.terminal : INTERVAL_MS.log);
    const count = this.files > 1 ? `file ${index + 1} of ${this.files}, ` : '';
    const line = printable(`Working: ${count}${Math.floor(100 * share)}% of ${file}`);
    this.output.write(isTTY ? `\r\x1b[K${line.slice(0, (columns || 80) - 1)}` : `${line}\n`);
    this.isShown = isTTY;
  }

  clear(): void {
    if (this.isShown) this.output.write('\r\x1b[K');
    this.isShown = false;
  }
}
