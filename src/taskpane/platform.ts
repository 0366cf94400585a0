import type { InteractiveHost, LiveHost } from '../core';
import type { SelfCheck } from '../hosts/word/self-check';
import type { Language } from './i18n/messages';
import type { Observable } from './state/observable';
import type { Backend } from './storage/backend';
import type { WorkerPort } from './worker/protocol';

export type ThemeName = 'light' | 'dark' | 'highContrast';

/** What the pane needs from its surroundings. The start-up fills it from Office, and tests fill it from memory. */
export interface Platform {
  language: Language;
  /** The BCP 47 tag of Office's editing language. */
  contentLanguage: string;
  theme: Observable<ThemeName>;
  /** A host's paragraph ids hold only until its next read, so each feature that reads makes a host of its own. */
  createHost(): InteractiveHost;
  createLiveHost(): Promise<LiveHost>;
  /** Whether the add-in starts by itself when this document opens, where Word can do that. It never rejects. */
  startWithDocument(isWanted: boolean): Promise<void>;
  /** The same in every page that has this document open, for as long as its text stays the same. */
  markDocument(): Promise<string>;
  createSelfCheck(): Promise<SelfCheck>;
  userBackend: Backend | Promise<Backend>;
  documentBackend: Backend;
  startWorker(): WorkerPort;
  /** Where the files of dist/data are, with a final slash. */
  dataUrl: string;
}
