import { isCertain, logRun, planChanges, scanParagraph, toHtml } from '../../src/core';
import { literalStage } from './arbitrary';

export const stagesOf = (rules) => rules.map(([literal, to]) => literalStage(literal, to));

export async function planFor(host, stages, readOptions = {}) {
  const paragraphs = await host.read(readOptions);
  const findings = paragraphs.flatMap((paragraph) =>
    scanParagraph(paragraph, stages, { mode: 'document', paragraphs }),
  );
  return { paragraphs, changes: planChanges(paragraphs, findings.filter(isCertain)) };
}

/** Reads, corrects and logs, as "Fix now" does. */
export async function fixHost(host, stages, options = {}) {
  const { paragraphs, changes } = await planFor(host, stages, options);
  const result = await host.apply(changes, options);
  return { ...result, run: logRun(paragraphs, result, options) };
}

export async function linesOf(host) {
  return (await host.read()).map(toHtml);
}
