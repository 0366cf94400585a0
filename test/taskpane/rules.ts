import type { Database } from '../../src/rules';
import type { Pane } from '../../src/taskpane/pane';
import { USER_DATABASES } from '../../src/taskpane/records';

/** Rules whose findings no built-in database has a say in. */
export const TEST_DATABASE: Database = {
  id: 'test',
  name: 'Test rules',
  rules: [
    { s1: 'wwtp', s1Opt: { matchWholeWord: true }, to: 'treatment works', note: 'Spelt out.' },
    { s1: 'utilise', s1Opt: { matchWholeWord: true }, to: 'use', certainty: 'suggested' },
  ],
};

export async function addTestRules(pane: Pane): Promise<void> {
  await (await pane.store.open(USER_DATABASES)).update(() => [TEST_DATABASE]);
}
