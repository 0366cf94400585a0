import { defineMessages } from '../i18n/messages';

export const messages = defineMessages({
  en: {
    tabs: { review: 'Review', typing: 'Typing', databases: 'Databases', settings: 'Settings' },
    cancel: 'Cancel',
    dismiss: 'Dismiss',
    details: 'Details',
    viewFailed: 'This view could not be shown.',
    reload: 'Reload the pane',
    tryAgain: 'Try again',
    backUp: 'Back up',
    show: 'Show',
    storage: {
      full: 'Storage is full. Your latest changes are not saved, and last only until this pane closes.',
      blocked: 'Storage is blocked. Your settings and databases last only until this pane closes.',
      damaged: 'Some stored data was damaged. It has been set aside unchanged.',
      newer: 'Some stored data comes from a newer Emend. It has been set aside unchanged.',
      conflict: 'Some changes were saved while the usual storage was out of reach. They have been set aside.',
      documentUnreadable: 'Emend could not read some of its settings in this document. They are kept in it unchanged.',
      document: 'Emend could not save its settings in this document.',
    },
  },
  zh: {
    tabs: { review: '审阅', typing: '键入', databases: '规则库', settings: '设置' },
    cancel: '取消',
    dismiss: '关闭',
    details: '详细信息',
    viewFailed: '无法显示此页面。',
    reload: '重新加载窗格',
    tryAgain: '重试',
    backUp: '备份',
    show: '查看',
    storage: {
      full: '存储空间已满。最近的更改未能保存，关闭窗格后将会丢失。',
      blocked: '存储被禁用。设置和规则库在关闭窗格后将会丢失。',
      damaged: '部分已存数据已损坏，已原样另行保留。',
      newer: '部分已存数据来自更新版本的 Emend，已原样另行保留。',
      conflict: '部分更改是在常用存储不可用时保存的，已另行保留。',
      documentUnreadable: 'Emend 无法读取此文档中的部分设置，这些设置已原样保留在文档中。',
      document: 'Emend 无法在此文档中保存其设置。',
    },
  },
});
