export * from './built-in-ids';
export * from './engine';
export type { Stages } from './stages';
