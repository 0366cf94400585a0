import { fingerprint } from '../../core';

/** Office gives a document no id, and an unsaved one no address, so two pages compare its text instead. */
export function markDocument(): Promise<string> {
  return Word.run(async (context) => {
    const body = context.document.body.load('text');
    await context.sync();
    return `${body.text.length}:${fingerprint('body', body.text)}`;
  });
}
