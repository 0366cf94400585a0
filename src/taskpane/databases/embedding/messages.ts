import { counted, defineMessages, digits } from '../../i18n/messages';

export const messages = defineMessages({
  en: {
    inDocument: 'In this document',
    question: (name: string, count: number) =>
      `This document brings the database “${name}” (${counted(count, 'rule')}). It stays off until you agree to these rules.`,
    showRules: 'See rules',
    switchOn: 'Switch on',
    decline: 'No, thanks',
    embedded: (name: string) =>
      `“${name}” is in this document. Once you save it, co-authors are asked whether to use the rules.`,
    tooLarge: 'This database is too large to embed (over 2 MB). Export it, and send the file.',
    removed: (name: string) => `Removed “${name}” from this document.`,
    undo: 'Undo',
    status: {
      own: 'a copy of yours',
      outdated: 'yours has changed since',
      agreed: 'from a co-author',
      declined: 'from a co-author',
      new: 'off until you agree',
    },
    update: 'Update the copy',
    remove: 'Remove from document',
  },
  zh: {
    inDocument: '本文档中的规则库',
    question: (name, count) =>
      `本文档附带规则库“${name}”（${digits(count)} 条规则）。在您同意这些规则之前，它不会启用。`,
    showRules: '查看规则',
    switchOn: '启用',
    decline: '不启用',
    embedded: (name) => `已将“${name}”嵌入本文档。保存文档后，共同作者可选择是否启用。`,
    tooLarge: '此规则库太大（超过 2 MB），无法嵌入。请导出后发送文件。',
    removed: (name) => `已从本文档中移除“${name}”。`,
    undo: '撤销',
    status: {
      own: '您的副本',
      outdated: '您的规则库已有更改',
      agreed: '来自共同作者',
      declined: '来自共同作者',
      new: '同意后才会启用',
    },
    update: '更新副本',
    remove: '从文档中移除',
  },
});
