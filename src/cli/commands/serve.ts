import { readFileSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError } from '../../core';
import { aboutFile, inform, warn } from '../messages';

const HELP = `
Without SITE it serves the add-in that came with Emend, and writes its manifests for --url.

Examples:
  emend serve --databases team
  emend serve --host 0.0.0.0 --port 443 --url https://emend.example.org --cert cert.pem --key key.pem
  emend serve site --databases team --inbox contributions`;

interface ServeFlags {
  databases?: string;
  inbox?: string;
  host: string;
  port: string;
  url?: string;
  cert?: string;
  key?: string;
}

async function serve(folder: string | undefined, { cert, key, port, ...flags }: ServeFlags): Promise<void> {
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new InputError(`--port ${port} is not a number from 0 to 65535.`);
  if (!cert !== !key) throw new InputError('--cert and --key go together.');
  const read = (file: string): Buffer => aboutFile(file, () => readFileSync(file));
  const tls = cert && key ? { cert: read(cert), key: read(key), keyFile: key } : undefined;
  const { ALL_ADDRESSES, CONTRIBUTIONS_PATH, DATABASES_PATH, startServer } = await import('../../server');
  const { url, site } = await startServer({ ...flags, site: folder, port: Number(port), tls, log: inform });
  const inboxUrl = site.url + CONTRIBUTIONS_PATH;

  if (!tls) warn('Word loads add-ins over HTTPS only. Give --cert and --key, or put an HTTPS proxy in front.');
  if (ALL_ADDRESSES.includes(flags.host) && !folder && !flags.url)
    warn('The manifests point to localhost, which other computers cannot reach. Give --url.');
  if (flags.inbox && site.contributeUrl !== inboxUrl)
    warn(`The pane in ${folder} does not send to this inbox. Package it with --contribute-url ${inboxUrl}`);
  inform(`Manifest:       ${site.url}manifest.xml`);
  if (flags.databases) inform(`Team databases: ${site.url}${DATABASES_PATH}/`);
  if (flags.inbox) inform(`Inbox:          ${inboxUrl}`);
  inform(`Listening at    ${url}`);
}

export function register(program: Command): void {
  program
    .command('serve')
    .description('host the add-in and a folder of team databases')
    .argument('[site]', 'a folder made by `npm run package`')
    .option('--databases <folder>', 'serve this folder under /databases/')
    .option('--inbox <folder>', 'take contributed databases into this folder, which is never served')
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--port <number>', 'the port to listen on', '3000')
    .option('--url <url>', 'the HTTPS address under which users reach this server')
    .option('--cert <file>', 'a certificate, in PEM')
    .option('--key <file>', "the certificate's private key, in PEM")
    .addHelpText('after', HELP)
    .action(serve);
}
