const { readdirSync, readFileSync } = require('node:fs');
const path = require('node:path');

/** The licences of the npm packages that the given source files belong to, as one text. */
function licencesOf(files) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(path.join(folder, file), 'utf8').trim() : ''}`;
  });
  return `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

/** Writes licences.txt beside the bundles, since minifying takes the notices out of them. */
class LicencePlugin {
  apply(compiler) {
    compiler.hooks.thisCompilation.tap('LicencePlugin', (compilation) => {
      compilation.hooks.processAssets.tap('LicencePlugin', () => {
        const files = [...compilation.modules]
          .flatMap((module) => module.modules ?? module)
          .flatMap(({ resource }) => resource ?? []);
        compilation.emitAsset('licences.txt', new compiler.webpack.sources.RawSource(licencesOf(files)));
      });
    });
  }
}

module.exports = { LicencePlugin, licencesOf };
