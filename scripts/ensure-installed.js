/** Runs `npm ci` unless node_modules already holds what the lock file names. It needs nothing installed itself. */
const { execSync } = require('node:child_process');
const { existsSync, readFileSync } = require('node:fs');
const path = require('node:path');

const ROOT = path.join(__dirname, '..');

function packagesIn(lockFile) {
  const file = path.join(ROOT, lockFile);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

const installed = packagesIn('node_modules/.package-lock.json');
const isComplete = Object.entries(packagesIn('package-lock.json')).every(
  ([name, { version, optional }]) => name === '' || optional || installed[name]?.version === version,
);

if (!isComplete) {
  console.error('Installing dependencies with npm ci…');
  const env = { ...process.env, EMEND_SKIP_BUILD: '1' };
  execSync('npm ci --include=dev --global=false --no-audit --no-fund', { cwd: ROOT, env, stdio: 'inherit' });
}
