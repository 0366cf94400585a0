import { byPosition, type Span } from '../../core';

/** New XML, or a stretch of the old XML that stays. */
export type Chunk = string | Span;

/** Collects changes to a part's XML. Whatever it is not told about stays as it was written. */
export class Splicer {
  private readonly splices: (Span & { xml: string })[] = [];

  constructor(readonly xml: string) {}

  slice(start: number, end: number): string {
    return this.xml.slice(start, end);
  }

  isBlank(start: number, end: number): boolean {
    return start >= end || !/[^ \t\r\n]/.test(this.slice(start, end));
  }

  replace(start: number, end: number, xml: string): void {
    if (start < end || xml !== '') this.splices.push({ start, end, xml });
  }

  /** The stretches that stay come in order. They may have changes of their own, as a run with a text box has. */
  rewrite({ start, end }: Span, chunks: readonly Chunk[]): void {
    let position = start;
    let pending = '';
    for (const chunk of chunks) {
      if (typeof chunk === 'string') {
        pending += chunk;
      } else {
        this.replace(position, chunk.start, pending);
        [position, pending] = [chunk.end, ''];
      }
    }
    this.replace(position, end, pending);
  }

  result(): string {
    const stretches: string[] = [];
    let position = 0;
    for (const { start, end, xml } of this.splices.sort(byPosition)) {
      if (start < position) throw new Error(`Two changes to the XML overlap at ${start}.`);
      stretches.push(this.slice(position, start), xml);
      position = end;
    }
    stretches.push(this.xml.slice(position));
    return stretches.join('');
  }
}
