/** A value that says when it changes. React reads one with `useObservable`. */
export interface Observable<T> {
  readonly get: () => T;
  /** Returns the function that ends the subscription. */
  readonly subscribe: (listener: () => void) => () => void;
}

export class State<T> implements Observable<T> {
  private readonly listeners = new Set<() => void>();

  constructor(private value: T) {}

  readonly get = (): T => this.value;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  set(value: T): void {
    if (Object.is(value, this.value)) return;
    this.value = value;
    for (const listener of [...this.listeners]) listener();
  }
}

/** A value worked out from others, which keeps its identity until one of them changes. */
export function derived<T>(sources: readonly Observable<unknown>[], compute: () => T): Observable<T> {
  const state = new State(compute());
  for (const source of sources) source.subscribe(() => state.set(compute()));
  return state;
}

/** Calls back with the value now, and after each change. */
export function watch<T>(observable: Observable<T>, listener: (value: T) => void): () => void {
  listener(observable.get());
  return observable.subscribe(() => listener(observable.get()));
}
