import type { Span } from '../core';

const REACH = 60;

/** Whether the span is in what looks like a slug, a handle, a hashtag, an option or a line of code, where case counts. */
export function isInIdentifier(text: string, { start, end }: Span): boolean {
  if (!/^[a-z-]+$/.test(text.slice(start, end))) return false;
  const before = text.slice(Math.max(0, start - REACH), start);
  const after = text.slice(end, end + REACH);
  if (/(?:(?:^|[\s(])(?:[@#$.]|--)|\w\(['"]|=['"]|\b(?:const|var|sudo|(?:apt|pip|npm|brew) install) )$/.test(before))
    return true;
  const rest = (/[\w-]*$/.exec(before)?.[0] ?? '') + (/^[\w-]*/.exec(after)?.[0] ?? '');
  return /^(?:\(\)|\.[a-z])/.test(after) || (rest === rest.toLowerCase() && rest.split('-').length > 2);
}
