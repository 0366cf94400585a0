import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { DOMParser } from '@xmldom/xmldom';
import { DEVELOPMENT_URL, generatedFiles, writeSite } from '../../src/site';

const URL = 'https://example.org/tools/R&D/emend';
const ORDER =
  'Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl ' +
  'Hosts Requirements DefaultSettings Permissions VersionOverrides';

const folder = mkdtempSync(path.join(tmpdir(), 'emend-site-'));
const read = (name) => readFileSync(path.join(folder, name));
const widthAndHeight = (name) => [read(name).readUInt32BE(16), read(name).readUInt32BE(20)];
beforeAll(() => writeSite(folder, { url: URL, provider: 'A <b> & "C"' }));
afterAll(() => rmSync(folder, { recursive: true }));

describe.each([
  ['manifest.xml', ORDER, ['WordApi']],
  ['manifest-shared-runtime.xml', `${ORDER} ExtendedOverrides`, ['WordApi', 'SharedRuntime']],
])('%s', (file, order, sets) => {
  const root = () => new DOMParser().parseFromString(read(file).toString(), 'text/xml').documentElement;
  const all = (name = '*') => [...root().getElementsByTagName(name)];
  const values = (attribute, name?) => all(name).flatMap((node) => node.getAttribute(attribute) ?? []);
  const localName = (url) => url.slice(URL.length + 1).split('?')[0];

  test('has its elements in the order that Office enforces', () => {
    expect([...root().children].map((node) => node.nodeName).join(' ')).toBe(order);
    expect(values('Name', 'Set')).toEqual(sets);
    expect(all('Id')[0].textContent).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
    expect(all('ProviderName')[0].textContent).toBe('A <b> & "C"');
  });

  test('defines each resource once, uses them all, and keeps their ids short', () => {
    const defined = [...all('Resources')[0].getElementsByTagName('*')].flatMap((node) => node.getAttribute('id') ?? []);
    expect([...new Set(values('resid'))].sort()).toEqual(defined.sort());
    expect(defined.filter((id) => id.length > 32)).toEqual([]);
  });

  test('points only at files of the site', () => {
    const urls = [...values('DefaultValue'), ...values('Url')].filter((value) => value.includes('://'));
    expect(urls.length).toBeGreaterThan(15);
    expect(urls.filter((url) => !url.startsWith(`${URL}/`) || !existsSync(path.join(folder, localName(url))))).toEqual(
      [],
    );
  });

  test('has icons of the sizes that it claims', () => {
    const urlOf = (id) =>
      all('bt:Image')
        .find((node) => node.getAttribute('id') === id)
        .getAttribute('DefaultValue');
    const claims = all('bt:Image')
      .filter((node) => node.hasAttribute('size'))
      .map((node) => [urlOf(node.getAttribute('resid')), Number(node.getAttribute('size'))]);
    claims.push([values('DefaultValue', 'IconUrl')[0], 32], [values('DefaultValue', 'HighResolutionIconUrl')[0], 64]);
    for (const [url, size] of claims) expect(widthAndHeight(localName(url))).toEqual([size, size]);
  });

  test('has every string in Chinese too', () => {
    for (const node of [...all('bt:String'), all('DisplayName')[0], all('Description')[0]]) {
      expect(node.children[0].getAttribute('Locale')).toBe('zh-CN');
    }
  });

  test('has a shortcut for each command', () => {
    const { actions, shortcuts } = JSON.parse(read('shortcuts.json').toString());
    const commands = all('FunctionName').map((node) => node.textContent);
    expect([actions.map(({ id }) => id), shortcuts.map(({ action }) => action)]).toEqual([commands, commands]);
  });
});

test('the manifest in the checkout is current (scripts/write-manifest.ts writes it)', () => {
  expect(readFileSync('manifest.xml', 'utf8')).toBe(generatedFiles({ url: DEVELOPMENT_URL }).get('manifest.xml'));
});

test('the improvement plan appears only with an address', () => {
  const files = generatedFiles({ url: URL, contributeUrl: 'https://example.org/inbox' });
  expect(JSON.parse(files.get('config.json'))).toEqual({ version: 1, contributeUrl: 'https://example.org/inbox' });
  expect(files.get('privacy.html')).toContain('https://example.org/inbox');
  expect(JSON.parse(read('config.json').toString())).toEqual({ version: 1 });
  expect(read('privacy.html').toString()).not.toContain('improvement plan');
  expect(read('privacy.html').toString()).toContain('A &lt;b&gt;');
});

test.each([
  [{ url: 'http://example.org' }, /must start with https/],
  [{ url: 'example.org' }, /is not a URL/],
  [{ url: 'https://example.org/?a=1' }, /must not hold/],
  [{ url: URL, id: '42' }, /not a GUID/],
])('refuses %j', (options, message) => {
  expect(() => generatedFiles(options)).toThrow(message);
});

test('updates an earlier site, but will not write into any other folder', () => {
  writeFileSync(path.join(folder, 'mine.txt'), 'kept');
  writeSite(folder, { url: URL, provider: 'A <b> & "C"' });
  expect(read('mine.txt').toString()).toBe('kept');
  expect(() => writeSite(path.join(folder, 'assets'), { url: URL })).toThrow(/not an Emend site/);
  expect(() => writeSite(path.join(folder, 'index.html', 'x'), { url: URL })).toThrow(/must be a folder/);
});
