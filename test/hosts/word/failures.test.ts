import { applyFindings, logRun, splitAtBreaks, toHtml, undoRun } from '../../../src/core';
import { WordHost } from '../../../src/hosts/word';
import { buildDocx, openWord } from '../../host';
import { fixHost, planFor, stagesOf } from '../../support/fix-host';

const LINES = ['teh water <b>sig</b> end', 'plain', 'teh H2O2 teh', 'sig water'];
const STAGES = stagesOf([
  ['teh', 'these'],
  ['water', 'H2O'],
  ['2', { script: 'sub' }],
  ['sig', 'One\nTwo'],
]);

/** Calls `attempt` with a fault at each batch, and then at each edit, until one no longer strikes. */
async function atEachStep(attempt) {
  let struck = 0;
  for (let batch = 1; await attempt({ batch }); batch++) struck++;
  for (let edit = 0; await attempt({ edit }); edit++) struck++;
  return struck;
}

test.each([false, true])(
  'after a failure at any step, the log matches the document and undoes it (tracked: %s)',
  async (trackChanges) => {
    const struck = await atEachStep(async (fault) => {
      const word = await openWord(buildDocx(LINES));
      const host = new WordHost();
      const { paragraphs, changes } = await planFor(host, STAGES);
      word.failAt(fault);
      const result = await host.apply(changes, { trackChanges });
      word.failAt(undefined);
      expect(result.applied.length + result.skipped.length).toBe(changes.length);

      const landed = [...result.applied, ...(result.partial ?? [])];
      const logged = paragraphs.flatMap((paragraph) =>
        splitAtBreaks(
          applyFindings(
            paragraph,
            landed.filter(({ paragraphId }) => paragraphId === paragraph.id),
          ),
        ),
      );
      expect(word.markup()).toEqual(logged.map(toHtml));
      expect((await undoRun(host, logRun(paragraphs, result, { trackChanges }))).left).toEqual([]);
      expect(word.markup()).toEqual(LINES);
      expect(word.model.document.settings.trackChanges).toBe(false);
      return result.error !== undefined;
    });
    expect(struck).toBeGreaterThan(20);
  },
);

test('an undo that fails at any edit can be finished', async () => {
  let edit = 0;
  for (let hasFailed = true; hasFailed; edit++) {
    const word = await openWord(buildDocx(LINES));
    const host = new WordHost();
    const { run } = await fixHost(host, STAGES);
    word.failAt({ edit });
    const first = await undoRun(host, run);
    word.failAt(undefined);
    await undoRun(host, first.run);
    expect(word.markup()).toEqual(LINES);
    hasFailed = first.error !== undefined;
  }
  expect(edit).toBeGreaterThan(10);
});
