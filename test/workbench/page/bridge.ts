import type {} from './main';

// Runs in the pane, just before office.js. Outside the workbench, the pane finds no Word.
const external = window.parent.workbench?.connect(window);
if (external) {
  // office.js prefers its own copies of the host's details and the document's settings, which may be out of date.
  for (const key of Object.keys(sessionStorage))
    if (/^hostInfoValue$|CachedSessionSettings$/.test(key)) sessionStorage.removeItem(key);
  Object.assign(window, { external });
}
