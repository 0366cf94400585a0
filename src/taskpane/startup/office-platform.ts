import { WordHost } from '../../hosts/word';
import { languageOf } from '../i18n/messages';
import type { Platform } from '../platform';
import { openBrowserBackend } from '../storage/browser-backend';
import { documentBackend } from './document-backend';
import { markDocument } from './document-mark';
import { watchOfficeTheme } from './office-theme';
import { startWithDocument } from './start-with-document';

/** Everything that the pane needs from Office and the webview. Call it once Office is ready. */
export function officePlatform(): Platform {
  const { displayLanguage, contentLanguage, partitionKey, document: officeDocument } = Office.context;
  return {
    language: languageOf(displayLanguage),
    contentLanguage: contentLanguage ?? displayLanguage,
    theme: watchOfficeTheme(),
    createHost: () => new WordHost(),
    createLiveHost: async () =>
      new (await import(/* webpackChunkName: "live-typing" */ '../../hosts/word/live')).WordLiveHost(),
    startWithDocument,
    markDocument,
    createSelfCheck: async () =>
      (await import(/* webpackChunkName: "self-check" */ '../../hosts/word/self-check')).checkThisWord,
    userBackend: openBrowserBackend(partitionKey ? `emend-${partitionKey}` : 'emend'),
    documentBackend: documentBackend(officeDocument.settings),
    startWorker: () => new Worker(/* webpackChunkName: "worker" */ new URL('../worker/main.ts', import.meta.url)),
    dataUrl: new URL('data/', document.baseURI).href,
  };
}
