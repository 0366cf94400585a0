import { WordError } from '../errors';

// office.js passes almost anything on to the host, so the host checks.

export function invalidArgument(value: unknown, expected: string): WordError {
  const shown = typeof value === 'object' && value ? 'an object' : JSON.stringify(value);
  return new WordError('InvalidArgument', `Expected ${expected}, but got ${shown}.`);
}

export function asString(value: unknown): string {
  if (typeof value !== 'string') throw invalidArgument(value, 'a string');
  return value;
}

export function asBoolean(value: unknown): boolean {
  if (typeof value !== 'boolean') throw invalidArgument(value, 'true or false');
  return value;
}

export function oneOf<const Choice extends string>(value: unknown, choices: readonly Choice[]): Choice {
  if (!choices.includes(value as Choice)) throw invalidArgument(value, `one of ${choices.join(', ')}`);
  return value as Choice;
}
