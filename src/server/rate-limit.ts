/** Counts requests for each client and for all together, in windows of a fixed length. */
export class RateLimit {
  private readonly counts = new Map<string, number>();
  private total = 0;
  private windowEnd = 0;

  constructor(private readonly limits: { perClient: number; overall: number; windowSeconds: number }) {}

  /** Counts a request, and returns 0 if it is allowed, or else the seconds to wait. */
  take(client: string, now = Date.now()): number {
    if (now >= this.windowEnd) {
      this.counts.clear();
      this.total = 0;
      this.windowEnd = now + this.limits.windowSeconds * 1000;
    }
    const count = this.counts.get(client) ?? 0;
    if (count >= this.limits.perClient || this.total >= this.limits.overall)
      return Math.ceil((this.windowEnd - now) / 1000);
    this.counts.set(client, count + 1);
    this.total++;
    return 0;
  }
}
