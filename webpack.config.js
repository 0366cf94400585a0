const { existsSync } = require('node:fs');
const path = require('node:path');
const CopyPlugin = require('copy-webpack-plugin');
const { EsbuildPlugin } = require('esbuild-loader');
const HtmlPlugin = require('html-webpack-plugin');
const { LicencePlugin } = require('./scripts/licence-plugin');

const STARTUP = path.join(__dirname, 'src/taskpane/startup');
const WORKBENCH_CONFIG = path.join(__dirname, 'test/workbench/webpack.config.js');
const TARGET = 'es2022';

/** The add-in's site. Every URL in it is relative, so it works under any path. */
function paneConfig(mode) {
  return {
    name: 'pane',
    mode,
    context: __dirname,
    entry: { taskpane: path.join(STARTUP, 'main.ts') },
    output: {
      path: path.join(__dirname, 'dist/site'),
      filename: 'scripts/[name].[contenthash:8].js',
      publicPath: 'auto',
      clean: true,
    },
    // The default for development evaluates strings, which the content security policy forbids.
    devtool: mode === 'production' ? false : 'cheap-source-map',
    cache: {
      type: 'filesystem',
      cacheDirectory: path.join(__dirname, 'dist/cache'),
      buildDependencies: { config: [__filename] },
    },
    resolve: { extensions: ['.ts', '.tsx', '.js'] },
    // Importing one of our modules does nothing by itself, so an index file brings in only what is used of it.
    module: { rules: [{ test: /\.tsx?$/, loader: 'esbuild-loader', options: { target: TARGET }, sideEffects: false }] },
    optimization: { minimizer: [new EsbuildPlugin({ target: TARGET, include: /^scripts\// })] },
    performance: false,
    stats: 'errors-warnings',
    plugins: [
      new HtmlPlugin({ filename: 'taskpane.html', template: path.join(STARTUP, 'taskpane.html'), minify: false }),
      new LicencePlugin(),
      new CopyPlugin({
        patterns: [
          { from: path.join(STARTUP, 'browser-check.js') },
          { from: 'src/taskpane/team/config.json' },
          { from: 'assets/*.png', noErrorOnMissing: true },
          { from: 'dist/data', to: 'data', noErrorOnMissing: true },
        ],
      }),
    ],
  };
}

module.exports = (env, argv) => {
  const pane = paneConfig(argv.mode ?? 'production');
  if (!existsSync(WORKBENCH_CONFIG)) return [pane];
  const workbench = require(WORKBENCH_CONFIG);
  return [pane, typeof workbench === 'function' ? workbench(env, argv) : workbench].flat();
};
