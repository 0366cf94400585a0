import type { TypingSwitches } from '../../typing/settings';
import { isBoolean, mapOf, objectOf, type RecordType } from '../storage';

export interface TypingSettings {
  /** "Correct as I type". */
  isOn: boolean;
  /** Only those that the user has touched. The others have their defaults. */
  switches: Partial<TypingSwitches>;
}

export const TYPING: RecordType<TypingSettings> = {
  key: 'typing',
  version: 1,
  initial: { isOn: false, switches: {} },
  isValid: objectOf<TypingSettings>({ isOn: isBoolean, switches: mapOf(isBoolean) }),
};
