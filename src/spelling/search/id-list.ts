/** The ids that one search has found, each once, in the order of their finding. It is used again for each search. */
export class IdList {
  length = 0;
  readonly ids: Int32Array;
  /** A bit for each id. */
  private readonly seen: Int32Array;

  constructor(size: number) {
    this.ids = new Int32Array(size);
    this.seen = new Int32Array((size >> 5) + 1);
  }

  add(id: number): void {
    if (this.seen[id >> 5] & (1 << id)) return;
    this.seen[id >> 5] |= 1 << id;
    this.ids[this.length++] = id;
  }

  clear(): void {
    while (this.length > 0) this.seen[this.ids[--this.length] >> 5] = 0;
  }
}
