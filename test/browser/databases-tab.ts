import { buildDocx } from '../host';
import { openWorkbench } from './harness';

/** The Databases tab of a workbench window, as the tests work it. */
export async function tabOf(bench) {
  const { pane } = bench;
  const byRole = (role) => (name) => pane.getByRole(role, { name, exact: true });
  const [button, box, tab] = ['button', 'textbox', 'tab'].map(byRole);
  const rows = pane.getByRole('treeitem');
  await tab('Databases').click();
  return {
    bench,
    pane,
    page: bench.page,
    button,
    box,
    tab,
    rows,
    checkbox: byRole('checkbox'),
    toggle: byRole('switch'),
    select: byRole('combobox'),
    search: (query) => pane.getByRole('searchbox').fill(query),
    sees: (text) => pane.getByText(text).filter({ visible: true }).first().waitFor(),
    open: (database) => pane.getByRole('button', { name: new RegExp(`^${database} `) }).click(),
    back: () => button('Back').click(),
    async command(database, label) {
      await button(`More for ${database}`).first().click();
      await byRole('menuitem')(label).click();
    },
    async addRule(typed, replacement) {
      await button('New rule').click();
      await box('Replace').fill(typed);
      await box('With').fill(replacement);
      await button('Save').click();
    },
    /** Ends on the new database's list of rules. */
    async importText(text, name) {
      await button('Import').click();
      await box('Paste a list or a database').fill(text);
      await box('Name').fill(name);
      await pane.getByRole('button', { name: /^Import \d/ }).click();
      await rows.first().waitFor();
    },
    /** Presses "Fix now", and waits for the document to be as expected. Expect some change, or it proves nothing. */
    async expectFixed(markup) {
      await tab('Review').click();
      await button('Fix now').click();
      await expectSoon(() => bench.markup(), markup);
      await tab('Databases').click();
    },
  };
}

export async function openDatabases(paragraphs = ['Text'], options = {}) {
  return tabOf(await openWorkbench({ docx: buildDocx(paragraphs), ...options }));
}

/** Waits until `read` gives the expected value, and fails with the last one if it never does. */
export async function expectSoon(read, expected) {
  const isExpected = async () => JSON.stringify(await read()) === JSON.stringify(expected);
  for (let tries = 0; tries < 200 && !(await isExpected()); tries++)
    await new Promise((resolve) => setTimeout(resolve, 50));
  expect(await read()).toEqual(expected);
}
