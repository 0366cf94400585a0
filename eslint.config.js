const js = require('@eslint/js');
const reactHooks = require('eslint-plugin-react-hooks');
const globals = require('globals');
const typescript = require('typescript-eslint');

const FINDERS = ['rules', 'science', 'typos', 'spelling', 'typing'];

/** Which folders of src/ each folder may import. Imports point inward. */
const LAYERS = {
  core: [],
  rules: ['core'],
  science: ['core'],
  typos: ['core'],
  spelling: ['core'],
  typing: ['core', 'rules', 'typos'],
  formats: ['core', 'rules', 'ooxml'],
  engine: ['core', ...FINDERS],
  'hosts/ooxml': ['core'],
  'hosts/docx': ['core', 'ooxml'],
  'hosts/word': ['core', 'ooxml'],
};
const FOLDERS = [...FINDERS, 'core', 'formats', 'engine', 'ooxml', 'docx', 'word', 'node', 'cli', 'server', 'taskpane'];

function layerRule([folder, allowed]) {
  const banned = FOLDERS.filter((name) => !allowed.includes(name) && !folder.endsWith(name));
  const patterns = [
    {
      regex: `^(\\.\\./)+(hosts/)?(${banned.join('|')})(/|$)`,
      message: `src/${folder} may import only: ${allowed.join(', ') || 'its own files'}.`,
    },
    { regex: '^(node:|react)', message: `src/${folder} runs in Node and in the pane alike.` },
  ];
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

module.exports = typescript.config(
  { ignores: ['dist', 'site', 'coverage', 'test/**/fixtures'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' } },
  { files: ['**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  { files: ['src/**'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  {
    files: ['src/taskpane/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['src/**'],
    ignores: ['src/hosts/word/**', 'src/taskpane/startup/**'],
    rules: { 'no-restricted-globals': ['error', 'Office', 'Word', 'OfficeExtension'] },
  },
  Object.entries(LAYERS).map(layerRule),
);
