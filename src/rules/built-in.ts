import standard from '../../databases/standard.json';
import water from '../../databases/water.json';
import type { RuleSummary } from '../core';
import { readDatabase } from './parse-database';
import { type Database, ruleId } from './rule';

const FILES = { standard, water };

export function builtInDatabase(id: 'standard' | 'water'): Database {
  return readDatabase(FILES[id], id).database;
}

export function builtInRuleSummaries(): RuleSummary[] {
  return [builtInDatabase('standard'), builtInDatabase('water')].flatMap((database) =>
    database.rules.map((rule, index) => ({
      database: database.id,
      id: ruleId(rule, index),
      note: rule.note ?? '',
      translations: rule.translations,
      certainty: rule.otherwise ? undefined : (rule.certainty ?? 'certain'),
      examples: rule.examples ?? {},
    })),
  );
}
