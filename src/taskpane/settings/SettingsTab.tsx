import type { ReactNode } from 'react';
import { Page } from '../ui';

export default function SettingsTab(): ReactNode {
  return <Page>Emend</Page>;
}
