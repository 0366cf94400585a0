import type { DataLoader, Progress } from '../../core';

export type Request =
  { kind: 'call'; id: number; name: string; input: unknown; dataUrl: string } | { kind: 'cancel'; id: number };

export type Reply =
  | { kind: 'progress'; id: number; done: number; total: number }
  | { kind: 'result'; id: number; output: unknown }
  | { kind: 'error'; id: number; message: string };

/** The part of a Worker that the pane uses. */
export type WorkerPort = Pick<Worker, 'postMessage' | 'onmessage' | 'onerror' | 'terminate'>;

export interface JobContext extends Required<Progress> {
  loadData: DataLoader;
}
