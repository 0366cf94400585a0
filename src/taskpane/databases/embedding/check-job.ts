import { type Database, readDatabase, type Rule } from '../../../rules';

export interface CheckedRules {
  /** Without any that cannot run. */
  rules: Rule[];
  fingerprint: string;
}

export async function checkEmbedded(database: Database): Promise<CheckedRules> {
  const { rules } = readDatabase(database.rules, database.id).database;
  const text = JSON.stringify(rules);
  // A page that is not served over HTTPS has no digests. The text itself serves, though it is longer.
  if (!crypto.subtle) return { rules, fingerprint: text };
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text)));
  return { rules, fingerprint: btoa(String.fromCharCode(...digest)) };
}
