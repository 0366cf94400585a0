import type { RuleSummary } from '../core';

export function typoRuleSummaries(): RuleSummary[] {
  return [
    {
      database: 'typos',
      id: 'misspelling',
      note: 'Corrects common English misspellings.',
      translations: { 'zh-CN': '更正常见的英文拼写错误。' },
      certainty: 'certain',
      examples: {
        changes: [
          ['We recieve teh samples.', 'We receive the samples.'],
          ['READ TEH MANUAL', 'READ THE MANUAL'],
        ],
        leaves: ['The ADN course is full.', 'The colour of the centre'],
      },
    },
    {
      database: 'typos',
      id: 'possible-misspelling',
      note: 'Suggests a fix where a listed misspelling may be a name, a Latin or foreign word, or part of a word.',
      translations: { 'zh-CN': '列表中的错拼词可能是名称、拉丁文、外文或单词的一部分时，仅给出建议。' },
      certainty: 'suggested',
      examples: {
        changes: [['Ask the Goverment Office.', 'Ask the Government Office.']],
        leaves: ['as Teh et al. found'],
      },
    },
  ];
}
