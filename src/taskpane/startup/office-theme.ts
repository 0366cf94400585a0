import type { ThemeName } from '../platform';
import { type Observable, State } from '../state/observable';

function isDarkColour(hex: string): boolean {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128;
}

/** Undefined on hosts that have no theme to tell. Some of them throw when asked. */
function isOfficeDark(): boolean | undefined {
  try {
    const background = Office.context.officeTheme?.bodyBackgroundColor;
    return background ? isDarkColour(background) : undefined;
  } catch {
    return undefined;
  }
}

/** Follows Office's theme, or the system's where Office has none. */
export function watchOfficeTheme(): Observable<ThemeName> {
  const forcedColours = matchMedia('(forced-colors: active)');
  const systemDark = matchMedia('(prefers-color-scheme: dark)');
  const current = (): ThemeName => {
    if (forcedColours.matches) return 'highContrast';
    return (isOfficeDark() ?? systemDark.matches) ? 'dark' : 'light';
  };
  const theme = new State(current());
  const refresh = (): void => theme.set(current());
  forcedColours.addEventListener('change', refresh);
  systemDark.addEventListener('change', refresh);
  // Word has no event for a new theme, so look again whenever the user comes back to the pane.
  window.addEventListener('focus', refresh);
  document.documentElement.addEventListener('pointerenter', refresh);
  return theme;
}
