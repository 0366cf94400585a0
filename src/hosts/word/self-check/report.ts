/** The report is in English whatever the pane's language, since it is for Emend's maintainers. */
import type { Findings } from './probe';

const API_SETS = ['WordApi', 'WordApiDesktop', 'WordApiOnline', 'SharedRuntime', 'KeyboardShortcuts'];
const VERSIONS = Array.from({ length: 20 }, (_, index) => `1.${index + 1}`);

export function describeHost(): string[] {
  const { diagnostics, requirements, displayLanguage, contentLanguage } = Office.context;
  const sets = API_SETS.map((name) => {
    const highest = VERSIONS.filter((version) => requirements.isSetSupported(name, version)).at(-1);
    return `${name} ${highest ?? 'none'}`;
  });
  return [
    `Host: ${diagnostics.host} on ${diagnostics.platform}`,
    `Version: ${diagnostics.version}`,
    `API sets: ${sets.join(', ')}`,
    `Languages: display ${displayLanguage}, editing ${contentLanguage}`,
    `Webview: ${globalThis.navigator?.userAgent}`,
  ];
}

export function describeFindings(findings: Findings): string {
  return Object.entries(findings)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}: ${value === true ? 'yes' : value === false ? 'no' : value}`)
    .join('; ');
}
