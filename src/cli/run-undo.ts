import { type LoggedRun, undoRun } from '../core';
import { SKIP_REASONS } from './file-job';
import type { OutputFlags } from './file-options';
import { readChangeLog, runFor } from './files/change-log-file';
import { openDocument, writeDocument } from './files/documents';
import { planTransfers, type Transfer } from './files/outputs';
import { counted, describeError, EXIT, inform, warn } from './messages';

export interface UndoFlags extends OutputFlags {
  log: string;
}

export async function runUndo(paths: string[], flags: UndoFlags): Promise<void> {
  const logged = readChangeLog(flags.log);
  const transfers = planTransfers(paths, flags);
  for (const transfer of transfers) {
    try {
      const isComplete = await undoFile(transfer, runFor(logged, transfer.input, transfers.length === 1));
      if (!isComplete) process.exitCode ??= EXIT.findings;
    } catch (error) {
      warn(`${transfer.input}: ${describeError(error)}`);
      process.exitCode = EXIT.badInput;
    }
  }
}

async function undoFile({ input, output }: Transfer, run: LoggedRun): Promise<boolean> {
  const document = await openDocument(input);
  const { undone, left } = await undoRun(document.host, run);
  writeDocument(document, document.save(), input, output);
  for (const note of document.notes) warn(`${input}: ${note}`);
  for (const { entry, reason } of left) {
    warn(`${input}: "${entry.after.text}" (once "${entry.before.text}") was left, since ${SKIP_REASONS[reason]}.`);
  }
  inform(`${input}: ${counted(undone.length, 'change')} undone.`);
  return left.length === 0;
}
