import type { ReactNode } from 'react';
import { ViewBoundary } from '../shell/ViewBoundary';
import { Page } from '../ui';
import { SECTIONS } from './sections';

export default function SettingsTab(): ReactNode {
  return (
    <Page>
      {SECTIONS.map((View, index) => (
        <ViewBoundary key={index}>
          <View />
        </ViewBoundary>
      ))}
    </Page>
  );
}
