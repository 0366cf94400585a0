import { counted, defineMessages, digits } from '../i18n/messages';

export const messages = defineMessages({
  en: {
    title: 'Change log',
    changes: (count: number) => counted(count, 'change'),
    someUndone: (count: number) => `${digits(count)} undone`,
    undone: 'Undone',
    interrupted: 'Interrupted, so some may not have been made',
    undo: 'Undo',
    undoAll: 'Undo all',
    undoRun: (run: string) => `Undo ${run}`,
    showAll: (count: number) => `Show all ${digits(count)}`,
    clearHighlights: 'Clear highlights',
    clearLog: 'Clear the log',
    confirmClear: 'Clear it, and lose undo',
    keys: 'Changes. Enter undoes one.',
  },
  zh: {
    title: '更改记录',
    changes: (count) => `${digits(count)} 处更改`,
    someUndone: (count) => `已撤消 ${digits(count)} 处`,
    undone: '已撤消',
    interrupted: '已中断，部分更改可能未完成',
    undo: '撤消',
    undoAll: '全部撤消',
    undoRun: (run) => `撤消 ${run}`,
    showAll: (count) => `显示全部 ${digits(count)} 条`,
    clearHighlights: '清除突出显示',
    clearLog: '清空记录',
    confirmClear: '确认清空（无法再撤消）',
    keys: '更改列表。按 Enter 撤消一处。',
  },
});
