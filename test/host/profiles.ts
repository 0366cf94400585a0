export type ProfileName = 'wordApi13' | 'microsoft365';

export interface Profile {
  label: string;
  /** The highest version of each requirement set. */
  sets: { WordApi: string; SharedRuntime?: string; KeyboardShortcuts?: string };
}

export const PROFILES: Record<ProfileName, Profile> = {
  wordApi13: { label: 'WordApi 1.3 (Word 2021)', sets: { WordApi: '1.3' } },
  microsoft365: { label: 'Microsoft 365', sets: { WordApi: '1.9', SharedRuntime: '1.1', KeyboardShortcuts: '1.1' } },
};

/** The set that brought each implemented member which WordApi 1.3 lacks. */
const INTRODUCED = new Map<string, [keyof Profile['sets'], number]>([
  ['Document.changeTrackingMode', ['WordApi', 1.4]],
  ...['Body', 'Paragraph', 'Range'].flatMap((type): [string, ['WordApi', number]][] => [
    [`${type}.footnotes`, ['WordApi', 1.5]],
    [`${type}.endnotes`, ['WordApi', 1.5]],
  ]),
  ['Document.getParagraphByUniqueLocalId', ['WordApi', 1.6]],
  ['Document.registerParagraphEvent', ['WordApi', 1.6]],
  ['Paragraph.uniqueLocalId', ['WordApi', 1.6]],
  ['AppRuntime.getAppRuntimeStartState', ['SharedRuntime', 1.1]],
  ['AppRuntime.setAppRuntimeStartState', ['SharedRuntime', 1.1]],
  ['AppRuntime.getAppRuntimeState', ['SharedRuntime', 1.1]],
  ['AppRuntime.setAppRuntimeState', ['SharedRuntime', 1.1]],
]);

export function hasMember({ sets }: Profile, member: string): boolean {
  const needed = INTRODUCED.get(member);
  return !needed || Number(sets[needed[0]] ?? 0) >= needed[1];
}
