import { defineMessages, digits } from '../i18n/messages';

export const messages = defineMessages({
  en: {
    back: 'Back',
    download: 'Download',
    copy: 'Copy',
    copied: 'Copied.',
    copyByHand: 'The text is selected. Press Ctrl+C, or ⌘C on a Mac.',
    downloadHint: 'If the download does nothing, as in Word for Mac, copy the text.',
    showText: 'Show text',
    findOrAdd: 'Find or add',
    add: 'Add',
    remove: (word: string) => `Remove ${word}`,
    more: (count: number) => `${digits(count)} more. Type to find them.`,
  },
  zh: {
    back: '返回',
    download: '下载',
    copy: '复制',
    copied: '已复制。',
    copyByHand: '文本已选中。请按 Ctrl+C（Mac 上按 ⌘C）。',
    downloadHint: '如果下载没有反应（如在 Mac 版 Word 中），请复制文本。',
    showText: '显示文本',
    findOrAdd: '查找或添加',
    add: '添加',
    remove: (word) => `删除 ${word}`,
    more: (count) => `另有 ${digits(count)} 项，可输入文字查找。`,
  },
});
