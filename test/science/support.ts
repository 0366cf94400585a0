import { toHtml, resultOf } from '../../src/core';
import { scienceStage } from '../../src/science';
import { correct, find, paragraphOf } from '../support/correct';

export const STAGES = [scienceStage({ chemical: true, unit: true })];

/** Tests write H{2}O and m^{2}, which is easier on the eye than markup. */
export function html(braces) {
  return braces
    .replace(/[&<>]/g, (character) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[character])
    .replace(/\^\{(.*?)\}/g, '<sup>$1</sup>')
    .replace(/\{(.*?)\}/g, '<sub>$1</sub>');
}

export const flat = (braces) => braces.replace(/\^?\{(.*?)\}/g, '$1');

export const fix = (braces, options = {}) => correct(STAGES, html(braces), options);

/** Each suggestion's readings as markup, without house style. */
export function suggestions(braces, options = {}) {
  const paragraph = paragraphOf(html(braces));
  return find(STAGES, html(braces), options)
    .filter(({ certainty, rule }) => certainty === 'suggested' && !rule.startsWith('style-'))
    .flatMap((finding) =>
      [finding.edits, ...(finding.alternatives ?? [])].map((edits) =>
        toHtml(resultOf(paragraph, { ...finding, edits })),
      ),
    );
}
