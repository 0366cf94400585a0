import { WordError } from './errors';

/** Stops a batch part-way, and leaves what it has done. Without a place, the batch fails before its first action. */
export interface Fault {
  /** 1 is the next `sync()`, which is the default. */
  batch?: number;
  /** It fails in place of this action, counted from 0. */
  action?: number;
  /** It fails in place of this edit, counted from 0. Without `batch`, the count runs on over the batches. */
  edit?: number;
  /** `GeneralException` by default. */
  code?: string;
}

/** Counts down to the place where a fault strikes. It strikes once. */
export class PendingFault {
  private batchesLeft: number | undefined;
  private editsLeft: number | undefined;

  constructor(private readonly fault: Fault) {
    this.editsLeft = fault.edit;
    this.batchesLeft = fault.batch ?? (fault.edit === undefined ? 1 : undefined);
  }

  beforeAction(index: number): void {
    if (index === 0 && this.batchesLeft !== undefined) this.batchesLeft--;
    if (this.editsLeft === undefined && this.batchesLeft === 0 && index === (this.fault.action ?? 0)) this.strike();
  }

  beforeEdit(): void {
    if (this.editsLeft !== undefined && !this.batchesLeft && this.editsLeft-- === 0) this.strike();
  }

  private strike(): void {
    throw new WordError(this.fault.code ?? 'GeneralException', 'The stand-in was told to fail here.');
  }
}
