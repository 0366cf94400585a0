import { type Guard, isNumber, objectOf } from './guards';

/** One stored format. It is kept as the JSON `{"version": 1, "data": …}`. */
export interface RecordType<T> {
  key: string;
  version: number;
  initial: T;
  isValid: Guard<T>;
  /** Turns the data of an earlier version into this one's. */
  upgrade?(data: unknown, version: number): unknown;
}

export type Decoded<T> = { value: T } | { problem: 'damaged' | 'newer' };

export const isEnvelope = objectOf<{ version: number; data?: unknown }>({ version: isNumber });

export function encode<T>({ version }: RecordType<T>, data: T): string {
  return JSON.stringify({ version, data });
}

export function decode<T>(type: RecordType<T>, text: string | undefined): Decoded<T> {
  if (text === undefined) return { value: type.initial };
  try {
    const stored: unknown = JSON.parse(text);
    if (!isEnvelope(stored)) return { problem: 'damaged' };
    if (stored.version > type.version) return { problem: 'newer' };
    const value = stored.version < type.version ? type.upgrade?.(stored.data, stored.version) : stored.data;
    return type.isValid(value) ? { value } : { problem: 'damaged' };
  } catch {
    return { problem: 'damaged' };
  }
}
