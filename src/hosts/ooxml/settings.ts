import { attribute, child, childSwitch, isTrue, type XmlElement } from './xml';

export interface DocumentSettings {
  tracksChanges: boolean;
  /** Editing is restricted, or needs a password. */
  isProtected: boolean;
}

export function readSettings(root: XmlElement | undefined): DocumentSettings {
  const protection = child(root, 'w:documentProtection');
  const allowed = isTrue(attribute(protection, 'enforcement')) ? (attribute(protection, 'edit') ?? 'none') : 'none';
  const writeProtection = child(root, 'w:writeProtection');
  const needsPassword = Boolean(attribute(writeProtection, 'hash') ?? attribute(writeProtection, 'hashValue'));
  return {
    tracksChanges: allowed === 'trackedChanges' || childSwitch(root, 'w:trackRevisions') === true,
    isProtected: needsPassword || (allowed !== 'none' && allowed !== 'trackedChanges'),
  };
}
