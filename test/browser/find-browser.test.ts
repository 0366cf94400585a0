import { join } from 'node:path';
import { findBrowser } from './find-browser';

const ENVIRONMENT = { PATH: 'bin', 'PROGRAMFILES(X86)': 'programs' };

test.each([
  join('bin', 'chromium'),
  join('/Applications', 'Google Chrome.app/Contents/MacOS/Google Chrome'),
  join('programs', 'Microsoft/Edge/Application/msedge.exe'),
])('finds %s', (installed) => {
  expect(findBrowser(ENVIRONMENT, (path) => path === installed)).toBe(installed);
});

test('takes CHROME_PATH, and no other browser if that is wrong', () => {
  const environment = { ...ENVIRONMENT, CHROME_PATH: 'mine' };
  expect(findBrowser(environment, () => true)).toBe('mine');
  expect(findBrowser(environment, (path) => path !== 'mine')).toBeUndefined();
});
