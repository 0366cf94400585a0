export interface Translated {
  en: string;
  zh: string;
}

export interface RibbonButton {
  /** Names the button's icon and, but for the one that opens the pane, the action that the pane registers. */
  id: string;
  label: Translated;
  tip: Translated;
  /** Alt+Shift, because Ctrl+Alt is AltGr on many keyboards. */
  shortcut?: string;
}

export const PANE_BUTTON: RibbonButton = {
  id: 'icon',
  label: { en: 'Emend', zh: 'Emend' },
  tip: { en: 'Review and correct formulas, units and typos.', zh: '检查并更正化学式、单位和拼写错误。' },
};

export const COMMAND_BUTTONS: RibbonButton[] = [
  {
    id: 'fixSelection',
    label: { en: 'Fix selection', zh: '更正所选内容' },
    tip: { en: 'Make the certain corrections in the selected text.', zh: '对所选文字应用确定的更正。' },
    shortcut: 'Alt+Shift+Q',
  },
  {
    id: 'formatFormula',
    label: { en: 'Format as formula', zh: '设为化学式' },
    tip: { en: 'Read the selected text as a chemical formula.', zh: '将所选文字按化学式设置上下标。' },
    shortcut: 'Alt+Shift+W',
  },
  {
    id: 'undoLast',
    label: { en: 'Undo correction', zh: '撤消更正' },
    tip: { en: "Take back Emend's last correction.", zh: '撤消 Emend 的上一次更正。' },
    shortcut: 'Alt+Shift+Z',
  },
  {
    id: 'toggleTyping',
    label: { en: 'Correct as I type', zh: '键入时更正' },
    tip: { en: 'Switch corrections while typing on or off.', zh: '打开或关闭键入时更正。' },
    shortcut: 'Alt+Shift+Y',
  },
];

/** The file that the shared-runtime manifest's ExtendedOverrides points to. */
export function shortcutsFile(): string {
  const actions = COMMAND_BUTTONS.map(({ id, label }) => ({ id, type: 'ExecuteFunction', name: label.en }));
  const shortcuts = COMMAND_BUTTONS.map(({ id, shortcut }) => ({ action: id, key: { default: shortcut } }));
  return `${JSON.stringify({ actions, shortcuts }, null, 2)}\n`;
}
