/** Bundles the command and the library into dist/node. */
import { chmodSync } from 'node:fs';
import { buildSync } from 'esbuild';
import manifest from '../package.json';

const ENTRIES = { emend: 'src/cli/main.ts', 'file-worker': 'src/cli/file-worker.ts', index: 'src/index.ts' };

buildSync({
  entryPoints: ENTRIES,
  outdir: 'dist/node',
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: Object.keys(manifest.dependencies),
  // Turns import() into a lazy require(), so that a command loads only the packages it uses.
  supported: { 'dynamic-import': false },
  logLevel: 'warning',
});
chmodSync(manifest.bin.emend, 0o755);
