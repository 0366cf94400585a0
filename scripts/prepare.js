/** npm runs this before it packs Emend or installs it from a git URL, neither of which brings a build along. */
const { execSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const { bin } = require('../package.json');

// It also runs for each `npx emend` in a checkout, which the last build serves.
const isServed = process.env.npm_command === 'exec' && existsSync(bin.emend);

if (!process.env.EMEND_SKIP_BUILD && !isServed) {
  // Only the tarball's name may go to standard output, where callers of `npm pack` read it.
  const options = { stdio: ['ignore', process.stderr, process.stderr] };
  execSync('node scripts/ensure-installed.js', options);
  execSync('npm run build', options);
}
