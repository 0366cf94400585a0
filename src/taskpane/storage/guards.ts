/** Small checks from which a record's `isValid` is put together. */
export type Guard<T> = (value: unknown) => value is T;

export const isString: Guard<string> = (value) => typeof value === 'string';
export const isNumber: Guard<number> = (value) => typeof value === 'number';
export const isBoolean: Guard<boolean> = (value) => typeof value === 'boolean';

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function oneOf<const T>(...choices: T[]): Guard<T> {
  return (value): value is T => choices.includes(value as T);
}

export function optional<T>(guard: Guard<T>): Guard<T | undefined> {
  return (value) => value === undefined || guard(value);
}

export function arrayOf<T>(guard: Guard<T>): Guard<T[]> {
  return (value): value is T[] => Array.isArray(value) && value.every(guard);
}

/** An object used as a map. */
export function mapOf<T>(guard: Guard<T>): Guard<Record<string, T>> {
  return (value): value is Record<string, T> => isObject(value) && Object.values(value).every(guard);
}

/** Keys that are not named may hold anything. */
export function objectOf<T>(guards: { [K in keyof T]: Guard<T[K]> }): Guard<T> {
  const entries: [string, Guard<unknown>][] = Object.entries(guards);
  return (value): value is T => isObject(value) && entries.every(([key, guard]) => guard(value[key]));
}
