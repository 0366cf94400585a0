/** `npm run package -- --url https://host/path` makes a static site, with its manifests, from the build. */
import { parseArgs } from 'node:util';
import { InputError } from '../src/core';
import { writeSite } from '../src/site';

const USAGE = `Usage: npm run package -- --url https://host/path [options]

  --url URL             where the site will be hosted
  --out FOLDER          where to write it (default: site)
  --contribute-url URL  where users may send their databases; without it, the pane does not offer that
  --provider NAME       the publisher's name, for the store
  --contact ADDRESS     an e-mail address or URL for the support and privacy pages
  --id GUID             the add-in's id (default: derived from the URL)`;

try {
  const text = { type: 'string' } as const;
  const options = { url: text, out: text, 'contribute-url': text, provider: text, contact: text, id: text };
  const { url, out = 'site', 'contribute-url': contributeUrl, ...rest } = parseArgs({ options }).values;
  if (!url) throw new InputError('--url is missing.');
  writeSite(out, { url, contributeUrl, ...rest });
  console.log(`Upload all that is in ${out} to ${url}, and install ${out}/manifest.xml as docs/install.md describes.`);
} catch (error) {
  const isUsage = (error as NodeJS.ErrnoException).code?.startsWith('ERR_PARSE_ARGS');
  if (!(error instanceof InputError) && !isUsage) throw error;
  console.error(`${(error as Error).message}\n\n${USAGE}`);
  process.exitCode = 2;
}
