import { execFileSync, execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { bin, dependencies } from '../../package.json';

const project = mkdtempSync(path.join(tmpdir(), 'emend-tarball-'));
const installed = (...names) => path.join(project, 'node_modules', ...names);
const node = (args, input = '') => execFileSync(process.execPath, args, { cwd: project, input, encoding: 'utf8' });
const USE = `createEngine().then((engine) => console.log(toUnicode(fixText(engine, 'We recieve H2O.'))));`;

/** As npm would install it, but with no network: only the runtime dependencies are linked beside it. */
beforeAll(() => {
  const env = { ...process.env, EMEND_SKIP_BUILD: '1' };
  const tarball = execSync(`npm pack --silent --pack-destination "${project}"`, { env, encoding: 'utf8' }).trim();
  execFileSync('tar', ['-xzf', tarball], { cwd: project });
  mkdirSync(installed());
  renameSync(path.join(project, 'package'), installed('emend'));
  for (const name of Object.keys(dependencies))
    symlinkSync(realpathSync(`node_modules/${name}`), installed(name), 'junction');
});
afterAll(() => rmSync(project, { recursive: true }));

test('the runtime dependencies leave out React and webpack', () => {
  expect(Object.keys(dependencies).filter((name) => /react|webpack|fluent/.test(name))).toEqual([]);
});

test('the command finds its databases and dictionaries', () => {
  const emend = installed('emend', bin.emend);
  expect(node([emend, 'fix', '-', '--format', 'unicode'], 'We recieve H2O.\n')).toBe('We receive H₂O.\n');
  expect(node([emend, 'suggest', '--top', '1'], 'relatvity\n')).toBe('relativity\n');
});

test('the library imports from ESM and from CommonJS, with types', () => {
  const names = '{ createEngine, fixText, toUnicode }';
  writeFileSync(path.join(project, 'esm.mjs'), `import ${names} from 'emend';\n${USE}`);
  writeFileSync(path.join(project, 'common.cjs'), `const ${names} = require('emend');\n${USE}`);
  expect([node(['esm.mjs']), node(['common.cjs'])]).toEqual(Array(2).fill('We receive H₂O.\n'));

  const typed = `import ${names} from 'emend';\n${USE}\n// @ts-expect-error\ncreateEngine({ databases: ['none such'] });`;
  for (const file of ['esm.mts', 'common.cts']) writeFileSync(path.join(project, file), typed);
  const options = ['--strict', '--noEmit', '--module', 'node16', '--target', 'es2022'];
  expect(node([require.resolve('typescript/bin/tsc'), ...options, 'esm.mts', 'common.cts'])).toBe('');
});
