/** What the buttons do. None needs React, none rejects, and each reports through `pane.notices`. */
export { fixNow, formatSelectionAsFormula } from './fix';
export type { Scope } from './scan';
export { clearAllHighlights, undo } from './undo';
