const NO_BREAK_SPACES = /[\u00A0\u202F]/g;
const UNSEEN_SPACES = /^ +| +$| {2,}/g;

/** Returns what puts a sign in place of each space that is part of the change, and would not be seen. */
export function spaceSigns(before: string, after: string): (text: string) => string {
  const differ = (spaces: RegExp): boolean => before.match(spaces)?.join() !== after.match(spaces)?.join();
  if (differ(NO_BREAK_SPACES)) return (text) => text.replace(NO_BREAK_SPACES, '⍽');
  if (differ(UNSEEN_SPACES)) return (text) => text.replace(UNSEEN_SPACES, (spaces) => '␣'.repeat(spaces.length));
  return (text) => text;
}
