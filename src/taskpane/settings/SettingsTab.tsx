import type { ReactNode } from 'react';
import { Page } from '../ui';
import { SECTIONS } from './sections';

export default function SettingsTab(): ReactNode {
  return (
    <Page>
      {SECTIONS.map((View, index) => (
        <View key={index} />
      ))}
    </Page>
  );
}
