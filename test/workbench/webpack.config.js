const path = require('node:path');
const CopyPlugin = require('copy-webpack-plugin');

const PAGE = path.join(__dirname, 'page');

/** The workbench is a tool for development, so it is built apart from the add-in's site, and left readable. */
module.exports = {
  name: 'workbench',
  mode: 'none',
  entry: { workbench: path.join(PAGE, 'main.ts'), bridge: path.join(PAGE, 'bridge.ts') },
  output: { path: path.join(__dirname, '../../dist/workbench'), clean: true },
  resolve: { extensions: ['.ts', '.js'] },
  module: { rules: [{ test: /\.ts$/, loader: 'esbuild-loader', options: { target: 'es2022' } }] },
  performance: false,
  stats: 'errors-warnings',
  plugins: [new CopyPlugin({ patterns: [{ context: PAGE, from: '*.{html,css}' }] })],
};
