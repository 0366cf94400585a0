/** npm runs this before it packs Emend or installs it from a git URL, neither of which brings a build along. */
const { execSync } = require('node:child_process');

if (!process.env.EMEND_SKIP_BUILD) {
  // Only the tarball's name may go to standard output, where callers of `npm pack` read it.
  const options = { stdio: ['ignore', process.stderr, process.stderr] };
  execSync('node scripts/ensure-installed.js', options);
  execSync('npm run build', options);
}
