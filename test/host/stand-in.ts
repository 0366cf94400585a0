import type { ApiObject } from './api/api-object';
import { AppRuntime } from './api/app-runtime';
import { Document } from './api/document';
import { createSession } from './api/session';
import { SearchOptions } from './api/small-objects';
import { Model } from './document/model';
import { collapsed, isEmpty } from './document/position';
import { NotImplemented } from './errors';
import { HostEvents } from './events';
import { type Fault, PendingFault } from './faults';
import { markupOf, visibleText } from './inspect';
import { Coauthor, User } from './people';
import { type Profile, type ProfileName, PROFILES } from './profiles';
import { DEFAULT_QUIRKS, type Quirks } from './quirks';
import type { ThemeName } from './themes';
import { type Batch, describeBatch } from './traffic';
import { Bridge } from './wire/bridge';
import { Interpreter } from './wire/interpreter';
import type { Request, Response } from './wire/protocol';

export interface WordOptions {
  /** `microsoft365` by default. */
  profile?: ProfileName;
  quirks?: Partial<Quirks>;
  /** Office's display language. */
  language?: string;
  theme?: ThemeName;
  /** The document's address. An unsaved document has ''. */
  url?: string;
}

/** One window of "Word" with one document open. It runs in Node and in a browser alike. */
export class StandIn {
  readonly profile: Profile;
  /** A switch may be changed at any time. */
  readonly quirks: Quirks;
  readonly model: Model;
  readonly events: HostEvents;
  readonly user: User;
  readonly coauthor: Coauthor;
  readonly runtime: AppRuntime;
  readonly traffic: Batch[] = [];
  /** Faults of the stand-in itself, such as a member that it lacks. */
  readonly problems: Error[] = [];
  onProblem?: (problem: Error) => void;
  /** Runs when a `sync()` has been sent, before the host acts on it. The host waits for a promise. */
  beforeBatch?: (batch: Batch) => unknown;
  /** Runs when the host has acted on a `sync()`, before the add-in has the answer. */
  afterBatch?: (batch: Batch) => unknown;
  /** Runs before every batch. Without it, no timer or key comes between a request and its answer. */
  takeTurn?: () => Promise<void>;
  private fault?: PendingFault;
  private bridge?: Bridge;
  private interpreter?: Interpreter;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    bytes: Uint8Array,
    private readonly options: WordOptions = {},
  ) {
    this.profile = PROFILES[options.profile ?? 'microsoft365'];
    this.quirks = { ...DEFAULT_QUIRKS, ...options.quirks };
    this.model = new Model(bytes, this.quirks);
    this.events = new HostEvents(this.model);
    this.user = new User(this.model);
    this.coauthor = new Coauthor(this.model);
    this.runtime = new AppRuntime(this.events);
  }

  get syncCount(): number {
    return this.traffic.filter(({ kind }) => kind === 'sync').length;
  }

  get searches(): Batch['searches'] {
    return this.traffic.flatMap(({ searches }) => searches);
  }

  /** How many objects the add-in keeps alive in the host. */
  get trackedObjects(): number {
    return this.interpreter?.referenceCount ?? 0;
  }

  /** The body's paragraphs as a reader sees them. */
  paragraphs(): string[] {
    return this.model.document.body.paragraphs.map(visibleText);
  }

  /** The same with `<sub>`, `<sup>`, `<b>`, `<i>`, `<mark>` and `<br>`, and with `& < >` escaped. */
  markup(): string[] {
    return this.model.document.body.paragraphs.map((paragraph) => markupOf(this.model, paragraph));
  }

  save(): Uint8Array {
    return this.model.document.save();
  }

  /** Takes the place of any fault that has not struck yet. */
  failAt(fault: Fault | undefined): void {
    this.fault = fault && new PendingFault(fault);
  }

  /** Presses a ribbon button or shortcut whose action the add-in gave to `Office.actions.associate`. */
  runCommand(action: string): Promise<void> {
    return this.bridge?.runCommand(action) ?? Promise.reject(new Error('No add-in is running.'));
  }

  /** Returns the `window.external` for a page that is about to load office.js. An earlier page is cut off. */
  connect(page: object): object {
    const { profile, runtime, model, events } = this;
    const reportProblem = (problem: Error) => {
      this.problems.push(problem);
      this.onProblem?.(problem);
    };
    const session = createSession({
      model,
      edit: (change) => this.edit(change),
      recordSearch: (search) => this.traffic.at(-1)!.searches.push(search),
    });
    const create = (typeName: string): ApiObject => {
      if (typeName === 'Microsoft.WordServices.SearchOptions') return new SearchOptions();
      if (/\.(AddinInternal|AppRuntime|AppRuntimePersistence)Service$/.test(typeName)) return runtime;
      throw new NotImplemented(typeName);
    };
    const interpreter = new Interpreter({ profile, root: new Document(session), create, reportProblem });
    // Batches run one at a time, in the order in which they were sent.
    const execute = (request: Request) => {
      const response = this.queue.then(() => this.execute(interpreter, request));
      this.queue = response.catch(() => undefined);
      return response;
    };
    const { language = 'en-US', theme = 'light', url = '' } = this.options;
    const settings = model.document.addIn;
    const bridge = new Bridge({ profile, language, theme, url, settings, execute, reportProblem }, page);
    [this.bridge, this.interpreter] = [bridge, interpreter];
    events.receiver = (event) => bridge.send(event);
    return bridge.external;
  }

  private async execute(interpreter: Interpreter, request: Request): Promise<Response> {
    const batch = describeBatch(request);
    const isSync = batch.kind === 'sync';
    await this.takeTurn?.();
    this.traffic.push(batch);
    if (isSync) await this.beforeBatch?.(batch);
    const beforeAction = (index: number) => isSync && this.fault?.beforeAction(index);
    const response = this.model.history.act('addIn', () => interpreter.run(request, beforeAction));
    if (batch.edits > 0) this.model.history.closeStep();
    if ('Error' in response) batch.error = response.Error.Code;
    if (isSync) await this.afterBatch?.(batch);
    return response;
  }

  private edit<Result>(change: () => Result): Result {
    const { history } = this.model;
    const batch = this.traffic.at(-1)!;
    this.fault?.beforeEdit();
    if (batch.edits++ === 0 || this.quirks.undoStep === 'edit') history.closeStep();
    const before = history.selection;
    const result = change();
    const { paragraph, offset } = before.start;
    if (
      this.quirks.caretKeepsOffset &&
      paragraph.parent &&
      isEmpty(history.selection) &&
      offset === before.end.offset
    ) {
      history.selection = collapsed({ paragraph, offset: Math.min(offset, paragraph.cells.length) });
    }
    return result;
  }
}
