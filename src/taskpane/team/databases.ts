/** Gives the engine the subscribed databases. It reads the stored copies, and never waits for the network. */
import type { Database, Rule } from '../../rules/rule';
import type { Pane } from '../pane';
import { type Observable, State } from '../state/observable';
import { type Choices, COPIES, copyOf, SUBSCRIPTIONS } from './records';

/** A rule that its author keeps to documents is never made to act while typing. */
export function rulesActingOn(rules: Rule[], actsOn: Choices['actsOn']): Rule[] {
  if (actsOn === 'asWritten') return rules;
  if (actsOn === 'both') return rules.map((rule) => (rule.only === 'typing' ? { ...rule, only: undefined } : rule));
  return rules.filter(({ only }) => only !== 'document').map((rule) => ({ ...rule, only: 'typing' }));
}

export async function subscribedDatabases(pane: Pane): Promise<Observable<readonly Database[]>> {
  const [subscriptions, copies] = await Promise.all([pane.store.open(SUBSCRIPTIONS), pane.store.open(COPIES)]);
  const databases = new State<readonly Database[]>([]);
  let inputs: unknown[] = [];

  // Each change has the engine built anew, so a refresh that only moves a date must not count as one.
  const follow = (): void => {
    const present = subscriptions.get().flatMap(({ id, actsOn }) => {
      const database = copyOf(copies.get(), id)?.database;
      return database ? [[database, actsOn] as const] : [];
    });
    const next = present.flat();
    if (next.length === inputs.length && next.every((input, index) => input === inputs[index])) return;
    inputs = next;
    databases.set(present.map(([database, actsOn]) => ({ ...database, rules: rulesActingOn(database.rules, actsOn) })));
  };
  subscriptions.subscribe(follow);
  copies.subscribe(follow);
  follow();
  return databases;
}
