/** `npm start`: sideloads the add-in where Word is installed, and serves the workbench everywhere else. */
import { execFileSync, execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { serveWorkbench } from '../test/workbench/server';

const WORKBENCH_PORT = 3001;

function isWordInstalled(): boolean {
  if (process.platform === 'darwin') return existsSync('/Applications/Microsoft Word.app');
  if (process.platform !== 'win32') return false;
  try {
    execFileSync('reg', ['query', 'HKCR\\Word.Application\\CurVer'], { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

async function main(): Promise<void> {
  const { values } = parseArgs({ options: { workbench: { type: 'boolean' }, port: { type: 'string' } } });
  if (isWordInstalled() && !values.workbench) {
    // It starts `npm run dev-server` by itself.
    execSync('npx office-addin-debugging start manifest.xml desktop --app word', { stdio: 'inherit' });
    return;
  }
  const { url } = await serveWorkbench({ port: Number(values.port ?? WORKBENCH_PORT) }).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EADDRINUSE') throw error;
      return serveWorkbench({ port: 0 });
    },
  );
  console.log(`\nThe workbench, with the real pane beside a stand-in for Word, is at\n\n  ${url}\n\nCtrl+C stops it.`);
}

void main();
