import { OFFICE_RELATIONSHIPS, type Package } from './package';
import { descendants, element } from './xml';

const PATH = 'word/webextensions/webextension-emend.xml';
const SCHEMAS = 'http://schemas.microsoft.com/office';
const INSTANCE_ID = '{6F1D3C52-8B0E-4A57-9C34-2E7A5D90B1C8}';

/** The add-in's own settings, in a web extension part so that they travel with the file. */
export class WebExtension {
  /** Each value is JSON. */
  private stored: Map<string, string>;
  private isChanged = false;

  constructor(file: Package) {
    const root = file.read(PATH);
    const properties = root ? descendants(root, 'we:property') : [];
    this.stored = new Map(properties.map(({ attributes }) => [attributes.name, attributes.value]));
  }

  get values(): Map<string, string> {
    return new Map(this.stored);
  }

  set values(values: Map<string, string>) {
    this.stored = values;
    this.isChanged = true;
  }

  saveTo(file: Package): void {
    if (!this.isChanged) return;
    if (!file.read(PATH)) addTaskPane(file);
    const properties = [...this.stored].map(([name, value]) => element('we:property', { name, value }));
    const root = element(
      'we:webextension',
      { 'xmlns:we': `${SCHEMAS}/webextensions/webextension/2010/11`, id: INSTANCE_ID },
      [
        element('we:reference', {
          id: 'emend-stand-in',
          version: '1.0.0.0',
          store: 'developer',
          storeType: 'Registry',
        }),
        element('we:alternateReferences'),
        element('we:properties', {}, properties),
        element('we:bindings'),
      ],
    );
    file.write(PATH, root);
  }
}

function addTaskPane(file: Package): void {
  let path = file.related('', 'webextensiontaskpanes');
  if (!path) {
    path = 'word/webextensions/taskpanes.xml';
    const type = `${SCHEMAS}/2011/relationships/webextensiontaskpanes`;
    file.declare(path, 'application/vnd.ms-office.webextensiontaskpanes+xml', '', type);
  }
  const type = `${SCHEMAS}/2011/relationships/webextension`;
  const id = file.declare(PATH, 'application/vnd.ms-office.webextension+xml', path, type);
  const panes =
    file.read(path) ?? element('wetp:taskpanes', { 'xmlns:wetp': `${SCHEMAS}/webextensions/taskpanes/2010/11` });
  const reference = element('wetp:webextensionref', { 'xmlns:r': OFFICE_RELATIONSHIPS, 'r:id': id });
  panes.children.push(
    element('wetp:taskpane', { dockstate: 'right', visibility: '0', width: '320', row: '0' }, [reference]),
  );
  file.write(path, panes);
}
