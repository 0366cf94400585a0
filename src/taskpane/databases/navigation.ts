import type { BuiltInId } from '../../engine';
import type { Rule } from '../../rules/rule';
import { oncePerPane } from '../pane';
import type { Notices } from '../state/notices';
import { State } from '../state/observable';
import type { Home } from './edits';

export type Route =
  /** Without an id, all the built-in databases. */
  | { screen: 'builtIn'; id?: BuiltInId }
  | { screen: 'database'; id: string }
  /** Without an id, a new database. */
  | { screen: 'name'; id?: string }
  | { screen: 'rule'; home: Home; rule?: Rule; isExisting?: boolean }
  | { screen: 'import'; file?: File; into?: string }
  | { screen: 'export'; id: string }
  | { screen: 'subscribe'; url?: string }
  | { screen: 'subscription'; id: string };

export type RouteOf<Screen extends Route['screen']> = Extract<Route, { screen: Screen }>;

/** The screens that lie over the tab's first one, the topmost last. */
class Navigation extends State<readonly Route[]> {
  constructor(private readonly notices: Notices) {
    super([]);
  }

  readonly open = (route: Route): void => {
    this.notices.dismissPlainSuccesses();
    this.set([...this.get(), route]);
  };
  readonly back = (): void => this.set(this.get().slice(0, -1));
  readonly replace = (route: Route): void => this.set([...this.get().slice(0, -1), route]);
}

export const navigationOf = oncePerPane(({ notices }) => new Navigation(notices));
