import type { ComponentType } from 'react';
import { HelpSection } from '../help/HelpSection';
import { SpellingSection } from '../spelling/SpellingSection';
import { PlanSection } from '../team/plan/PlanSection';
import { BackupSection } from './BackupSection';
import { ExceptionsSection } from './ExceptionsSection';
import { HouseStyleSection } from './HouseStyleSection';
import { SetAsideSection } from './SetAsideSection';

/** In the order shown. Each draws one or more `Section`s. Another folder's section is loaded with `lazy`. */
export const SECTIONS: ComponentType[] = [
  HouseStyleSection,
  SpellingSection,
  ExceptionsSection,
  PlanSection,
  BackupSection,
  SetAsideSection,
  HelpSection,
];
