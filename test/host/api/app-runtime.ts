import type { HostEvents } from '../events';
import { ApiObject } from './api-object';
import { oneOf } from './arguments';

const STATES = ['Inactive', 'Background', 'Visible'] as const;
type State = (typeof STATES)[number];

/** What stands behind `Office.addin`, and answers the request that office.js sends as it starts. */
export class AppRuntime extends ApiObject {
  readonly typeName = 'AppRuntime';
  state: State = 'Visible';
  startState: State = 'Inactive';

  constructor(private readonly events: HostEvents) {
    super();
  }

  notifyActionHandlerReady() {}

  getAppRuntimeStartState() {
    return this.startState;
  }

  setAppRuntimeStartState(state: unknown) {
    this.startState = oneOf(state, STATES);
  }

  getAppRuntimeState() {
    return this.state;
  }

  setAppRuntimeState(state: unknown) {
    const old = this.state;
    this.state = oneOf(state, STATES);
    if (this.state !== old) this.events.raise({ type: 'VisibilityChanged', isVisible: this.state === 'Visible' });
  }
}
