import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
  'chrome.exe',
  'msedge.exe',
];
const MAC_APPLICATIONS = ['Google Chrome', 'Microsoft Edge', 'Chromium'];
const WINDOWS_PROGRAMS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
  'Chromium/Application/chrome.exe',
];
const LINUX_PLACES = ['/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge', '/snap/bin/chromium'];

/** The path of a Chrome, Edge or Chromium on this machine. If CHROME_PATH is set, only that counts. */
export function findBrowser(
  environment = process.env,
  exists: (path: string) => boolean = existsSync,
): string | undefined {
  const { CHROME_PATH, PATH = '', LOCALAPPDATA, PROGRAMFILES, 'PROGRAMFILES(X86)': programs32 } = environment;
  const inEach = (folders: (string | undefined)[], files: string[]) =>
    folders.flatMap((folder) => (folder ? files.map((file) => join(folder, file)) : []));
  const candidates = [
    ...inEach(PATH.split(delimiter), COMMANDS),
    ...inEach(
      ['/Applications', join(homedir(), 'Applications')],
      MAC_APPLICATIONS.map((name) => `${name}.app/Contents/MacOS/${name}`),
    ),
    ...inEach([PROGRAMFILES, programs32, LOCALAPPDATA], WINDOWS_PROGRAMS),
    ...LINUX_PLACES,
  ];
  return (CHROME_PATH ? [CHROME_PATH] : candidates).find((path) => exists(path));
}
