import type { ReactNode } from 'react';
import { Page } from '../ui';

export default function ReviewTab(): ReactNode {
  return <Page>Emend</Page>;
}
