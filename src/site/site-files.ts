import {
  accessSync,
  constants,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { InputError, messageOf } from '../core';
import { PACKAGE_ROOT } from '../node/data-files';
import { manifestFor } from './manifest';
import { homePage, privacyPage, supportPage } from './pages';
import { shortcutsFile } from './ribbon';
import { resolveSite, type SiteOptions } from './settings';

/** The pane as webpack builds it: the same for every address. */
export const BUILT_SITE = path.join(PACKAGE_ROOT, 'dist', 'site');
const STORE_MATERIAL = path.join(PACKAGE_ROOT, 'assets', 'store');

/** The files that depend on where the site is hosted, by name. */
export function generatedFiles(options: SiteOptions): Map<string, string> {
  const site = resolveSite(options);
  return new Map([
    ['manifest.xml', manifestFor(site, 'plain')],
    ['manifest-shared-runtime.xml', manifestFor(site, 'shared')],
    ['shortcuts.json', shortcutsFile()],
    ['config.json', `${JSON.stringify({ version: 1, contributeUrl: site.contributeUrl })}\n`],
    ['index.html', homePage()],
    ['support.html', supportPage(site)],
    ['privacy.html', privacyPage(site)],
  ]);
}

export type SiteAddresses = Pick<SiteOptions, 'url' | 'contributeUrl'>;

/** The addresses that a site was packaged with. */
export function readSiteAddresses(folder: string): SiteAddresses {
  const read = (name: string): string => readFileSync(path.join(folder, name), 'utf8');
  try {
    const url = /<SourceLocation DefaultValue="([^"]*)taskpane\.html"/.exec(read('manifest.xml'))?.[1];
    if (!url) throw new Error('Its manifest.xml does not name taskpane.html.');
    const { contributeUrl } = JSON.parse(read('config.json')) as SiteAddresses;
    return { url: new URL(url.replaceAll('&amp;', '&')).href, contributeUrl };
  } catch (error) {
    throw new InputError(`${folder} is not a site made by \`npm run package\`: ${messageOf(error)}`);
  }
}

export function writeSite(folder: string, options: SiteOptions): void {
  const files = generatedFiles(options);
  if (!existsSync(BUILT_SITE)) throw new InputError(`${BUILT_SITE} is missing: run \`npm run build\` first.`);
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new InputError(`${folder} must be a folder that can be written: ${messageOf(error)}`);
  }
  const isEarlierSite = ['manifest-shared-runtime.xml', 'taskpane.html'].every((name) =>
    existsSync(path.join(folder, name)),
  );
  if (!isEarlierSite && readdirSync(folder).length > 0) {
    throw new InputError(`${folder} holds files that are not an Emend site. Name an empty or new folder.`);
  }
  // Only the bundles change their names from build to build. Whatever else was added to the site stays.
  rmSync(path.join(folder, 'scripts'), { recursive: true, force: true });
  cpSync(BUILT_SITE, folder, { recursive: true });
  cpSync(STORE_MATERIAL, path.join(folder, 'store'), { recursive: true });
  for (const [name, text] of files) writeFileSync(path.join(folder, name), text);
}
