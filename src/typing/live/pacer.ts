/** All in milliseconds. */
const AFTER_HINT = 20;
const WHILE_TYPING = 250;
const WHILE_IDLE = 1_000;
const IDLE_AFTER = 3_000;
/** On some hosts, reading raises a hint. After this many hints for nothing, they are no longer hurried to. */
const PATIENCE = 5;

/** Decides when to read: soon after a hint, and by a poll whether hints come or not. Reads never overlap. */
export class Pacer {
  private timer?: ReturnType<typeof setTimeout>;
  private dueAt = Infinity;
  private isRunning = false;
  private isReading = false;
  private hints = 0;
  private hintsForNothing = 0;
  private activeAt = -Infinity;

  /** `read` is told how many hints have come since the last, and returns whether anything had changed. */
  constructor(private readonly read: (hints: number) => Promise<boolean>) {}

  start(): void {
    this.isRunning = true;
    this.schedule(WHILE_IDLE);
  }

  stop(): void {
    this.isRunning = false;
    this.dueAt = Infinity;
    clearTimeout(this.timer);
  }

  hint(): void {
    this.hints++;
    this.schedule(this.delayAfterHint());
  }

  private delayAfterHint(): number {
    return this.hintsForNothing < PATIENCE ? AFTER_HINT : WHILE_TYPING;
  }

  private schedule(delay: number): void {
    if (!this.isRunning || this.isReading || Date.now() + delay >= this.dueAt) return;
    clearTimeout(this.timer);
    this.dueAt = Date.now() + delay;
    this.timer = setTimeout(() => void this.fire(), delay);
  }

  private async fire(): Promise<void> {
    const { hints } = this;
    [this.hints, this.dueAt, this.isReading] = [0, Infinity, true];
    const hasChanged = await this.read(hints).finally(() => (this.isReading = false));
    this.hintsForNothing = hasChanged || hints === 0 ? 0 : this.hintsForNothing + 1;
    if (hasChanged) this.activeAt = Date.now();
    const poll = Date.now() - this.activeAt < IDLE_AFTER ? WHILE_TYPING : WHILE_IDLE;
    this.schedule(this.hints > 0 ? this.delayAfterHint() : poll);
  }
}
