import { type ComponentType, lazy } from 'react';
import ReviewTab from '../review/ReviewTab';
import type { messages } from './messages';

export interface TabDefinition {
  id: keyof typeof messages.en.tabs;
  View: ComponentType;
}

/** In the order shown. All but the first load when they are first opened. */
export const TABS: TabDefinition[] = [
  { id: 'review', View: ReviewTab },
  { id: 'typing', View: lazy(() => import(/* webpackChunkName: "typing" */ '../typing/TypingTab')) },
  { id: 'databases', View: lazy(() => import(/* webpackChunkName: "databases" */ '../databases/DatabasesTab')) },
  { id: 'settings', View: lazy(() => import(/* webpackChunkName: "settings" */ '../settings/SettingsTab')) },
];
