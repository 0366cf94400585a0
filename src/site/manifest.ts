import { version } from '../../package.json';
import { COMMAND_BUTTONS, PANE_BUTTON, type RibbonButton, type Translated } from './ribbon';
import type { Site } from './settings';
import { element, writeXml, type XmlElement } from './xml';

const SCHEMAS = 'http://schemas.microsoft.com/office';
const BUTTONS = [PANE_BUTTON, ...COMMAND_BUTTONS];
const ICON_SIZES = [16, 32, 80];
const DESCRIPTION: Translated = {
  en: 'AutoCorrect for technical writing: formulas, ions, units and typos, over a whole report or as you type.',
  zh: '面向科技写作的自动更正：化学式、离子、单位和拼写错误，可处理整篇报告，也可在键入时更正。',
};

/**
 * With the shared runtime, typing is corrected while the pane is closed, and there are keyboard shortcuts. Requiring
 * it hides the add-in from Word 2021 LTSC and the iPad, so it is a manifest of its own.
 */
export type Runtime = 'plain' | 'shared';

/** Office enforces the order of the elements. */
export function manifestFor(site: Site, runtime: Runtime): string {
  const link = (name: string, path: string): XmlElement => element(name, { DefaultValue: site.url + path });
  const sets = [element('Set', { Name: 'WordApi', MinVersion: '1.3' })];
  if (runtime === 'shared') sets.push(element('Set', { Name: 'SharedRuntime', MinVersion: '1.1' }));
  const namespaces = {
    xmlns: `${SCHEMAS}/appforoffice/1.1`,
    'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
    'xmlns:bt': `${SCHEMAS}/officeappbasictypes/1.0`,
  };
  const app = element('OfficeApp', { ...namespaces, 'xsi:type': 'TaskPaneApp' }, [
    element('Id', {}, site.id),
    element('Version', {}, `${version}.0`),
    element('ProviderName', {}, site.provider),
    element('DefaultLocale', {}, 'en-US'),
    translated('DisplayName', {}, PANE_BUTTON.label),
    translated('Description', {}, DESCRIPTION),
    link('IconUrl', 'assets/icon-32.png'),
    link('HighResolutionIconUrl', 'assets/icon-64.png'),
    link('SupportUrl', 'support.html'),
    element('Hosts', {}, [element('Host', { Name: 'Document' })]),
    element('Requirements', {}, [element('Sets', {}, sets)]),
    element('DefaultSettings', {}, [link('SourceLocation', 'taskpane.html')]),
    element('Permissions', {}, 'ReadWriteDocument'),
    element(
      'VersionOverrides',
      { xmlns: `${SCHEMAS}/taskpaneappversionoverrides`, 'xsi:type': 'VersionOverridesV1_0' },
      [element('Hosts', {}, [host(runtime)]), resources(site, runtime)],
    ),
    ...(runtime === 'shared' ? [element('ExtendedOverrides', { Url: `${site.url}shortcuts.json` })] : []),
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${writeXml(app)}`;
}

function translated(name: string, attributes: Record<string, string>, { en, zh }: Translated): XmlElement {
  const override = element(name.startsWith('bt:') ? 'bt:Override' : 'Override', { Locale: 'zh-CN', Value: zh });
  return element(name, { ...attributes, DefaultValue: en }, [override]);
}

function host(runtime: Runtime): XmlElement {
  const showPane = element('Action', { 'xsi:type': 'ShowTaskpane' }, [
    element('SourceLocation', { resid: 'Taskpane.Url' }),
  ]);
  const run = ({ id }: RibbonButton): XmlElement =>
    element('Action', { 'xsi:type': 'ExecuteFunction' }, [element('FunctionName', {}, id)]);
  const group = element('Group', { id: 'Emend.Group' }, [
    element('Label', { resid: `${PANE_BUTTON.id}.Label` }),
    icon(PANE_BUTTON),
    control(PANE_BUTTON, showPane),
    ...COMMAND_BUTTONS.map((button) => control(button, run(button))),
  ]);
  const runtimes = element('Runtimes', {}, [element('Runtime', { resid: 'Taskpane.Url', lifetime: 'long' })]);
  return element('Host', { 'xsi:type': 'Document' }, [
    ...(runtime === 'shared' ? [runtimes] : []),
    element('DesktopFormFactor', {}, [
      element('FunctionFile', { resid: runtime === 'shared' ? 'Taskpane.Url' : 'Commands.Url' }),
      element('ExtensionPoint', { 'xsi:type': 'PrimaryCommandSurface' }, [
        element('OfficeTab', { id: 'TabHome' }, [group]),
      ]),
    ]),
  ]);
}

function control(button: RibbonButton, action: XmlElement): XmlElement {
  const label = { resid: `${button.id}.Label` };
  return element('Control', { 'xsi:type': 'Button', id: `Emend.${button.id}` }, [
    element('Label', label),
    element('Supertip', {}, [element('Title', label), element('Description', { resid: `${button.id}.Tip` })]),
    icon(button),
    action,
  ]);
}

function icon({ id }: RibbonButton): XmlElement {
  return element(
    'Icon',
    {},
    ICON_SIZES.map((size) => element('bt:Image', { size: String(size), resid: `${id}.${size}` })),
  );
}

function resources({ url }: Site, runtime: Runtime): XmlElement {
  const images = BUTTONS.flatMap(({ id }) =>
    ICON_SIZES.map((size) =>
      element('bt:Image', { id: `${id}.${size}`, DefaultValue: `${url}assets/${id}-${size}.png` }),
    ),
  );
  const urls = [element('bt:Url', { id: 'Taskpane.Url', DefaultValue: `${url}taskpane.html` })];
  if (runtime === 'plain')
    urls.push(element('bt:Url', { id: 'Commands.Url', DefaultValue: `${url}taskpane.html?commands=1` }));
  return element('Resources', {}, [
    element('bt:Images', {}, images),
    element('bt:Urls', {}, urls),
    element(
      'bt:ShortStrings',
      {},
      BUTTONS.map(({ id, label }) => translated('bt:String', { id: `${id}.Label` }, label)),
    ),
    element(
      'bt:LongStrings',
      {},
      BUTTONS.map(({ id, tip }) => translated('bt:String', { id: `${id}.Tip` }, tip)),
    ),
  ]);
}
