import { NotImplemented } from '../errors';
import type { HostEvent } from '../events';
import { hasMember, type Profile } from '../profiles';
import { type ThemeName, THEMES } from '../themes';
import { installBackfill, paragraphEventNumber } from './backfill';
import type { Request, Response } from './protocol';

export interface BridgeHost {
  profile: Profile;
  language: string;
  theme: ThemeName;
  url: string;
  /** The add-in's settings in the document. Each value is JSON. */
  settings: { values: Map<string, string> };
  execute(request: Request): Promise<Response>;
  reportProblem(problem: Error): void;
}

const DISPATCH = { selectionChanged: 2, richApiEvent: 33, command: 39, sync: 93, commandCompleted: 94 };
const EVENT_CATEGORY = 65536;
const VISIBILITY_CHANGED = 65539;
const SUCCESS = 0;
const INTERNAL_ERROR = 5001;

/** Desktop Word hands office.js COM arrays. */
const safeArray = (items: unknown[]) => ({ toArray: () => items });
type Callback = (result: ReturnType<typeof safeArray>) => void;
type Handler = (dispatchId: number, payload: ReturnType<typeof safeArray>) => void;

/** The `window.external` through which office.js talks to desktop Word, for one page. It knows nothing of documents. */
export class Bridge {
  private readonly handlers = new Map<number, Handler>();
  private readonly runningCommands = new Map<string, (status: number) => void>();
  private commandsStarted = 0;

  constructor(
    private readonly host: BridgeHost,
    private readonly page: object,
  ) {}

  readonly external = {
    GetHostInfo: () => {
      const flags = this.host.profile.sets.SharedRuntime ? 1 : 0;
      return `Word$Win32$16.01$${this.host.language}$$$disableLogging$${flags}`;
    },
    GetContext: () => {
      // By now office.js has loaded Word's classes, and the add-in has not yet started.
      if (hasMember(this.host.profile, 'Paragraph.uniqueLocalId')) installBackfill(this.page);
      return this.context();
    },
    Execute: (dispatchId: number, values: unknown[], done: Callback) => {
      this.execute(dispatchId, values).then(
        (result) => done(safeArray(result)),
        (problem) => {
          this.host.reportProblem(problem);
          done(safeArray([INTERNAL_ERROR]));
        },
      );
    },
    RegisterEvent: (dispatchId: number, _target: string, handler: Handler, done: Callback) => {
      this.handlers.set(dispatchId, handler);
      done(safeArray([SUCCESS]));
    },
    UnregisterEvent: (dispatchId: number, _target: string, done: Callback) => {
      this.handlers.delete(dispatchId);
      done(safeArray([SUCCESS]));
    },
  };

  send(event: HostEvent): void {
    if (event.type === 'SelectionChanged') return this.fire(DISPATCH.selectionChanged, []);
    const [number, message] =
      event.type === 'VisibilityChanged'
        ? [VISIBILITY_CHANGED, { visibility: event.isVisible ? 'Visible' : 'Hidden' }]
        : [paragraphEventNumber(event.type), event];
    this.fire(DISPATCH.richApiEvent, [[EVENT_CATEGORY, number, '', JSON.stringify(message)]]);
  }

  /** Resolves when the action calls `event.completed()`. */
  runCommand(action: string): Promise<void> {
    const id = `command${++this.commandsStarted}`;
    return new Promise((resolve, reject) => {
      const refuse = () => reject(new Error(`The add-in has no action named ${action}.`));
      if (!this.handlers.has(DISPATCH.command)) return refuse();
      this.runningCommands.set(id, (status) => (status === SUCCESS ? resolve() : refuse()));
      this.fire(DISPATCH.command, [id, action, JSON.stringify({ source: { id: action } })]);
    });
  }

  private fire(dispatchId: number, payload: unknown[]): void {
    this.handlers.get(dispatchId)?.(dispatchId, safeArray(payload));
  }

  private async execute(dispatchId: number, values: unknown[]): Promise<unknown[]> {
    if (dispatchId === DISPATCH.sync) {
      const response = await this.host.execute(JSON.parse((values[0] as string[])[4]));
      return [SUCCESS, 200, [], JSON.stringify(response)];
    }
    if (dispatchId !== DISPATCH.commandCompleted) throw new NotImplemented(`the Office call numbered ${dispatchId}`);
    this.runningCommands.get(values[0] as string)?.(values[1] as number);
    return [SUCCESS];
  }

  private context() {
    const { host } = this;
    return {
      GetAppType: () => 2,
      GetSolutionRef: () => 'emend-stand-in',
      GetAppVersionMajor: () => 16,
      GetAppVersionMinor: () => 0,
      GetHostFullVersion: () => '16.0.0.0',
      GetAppUILocale: () => host.language,
      GetAppDataLocale: () => host.language,
      GetDocUrl: () => host.url,
      GetAppCapabilities: () => 0,
      GetActivationMode: () => 2,
      GetControlIntegrationLevel: () => 0,
      GetSupportedMatrix: () => JSON.stringify({ ...host.profile.sets, Settings: '1.1', DocumentEvents: '1.1' }),
      GetOfficeThemeInfo: () => JSON.stringify(THEMES[host.theme]),
      GetSettings: () => ({
        Read: (keys: string[], values: string[]) => {
          keys.push(...host.settings.values.keys());
          values.push(...host.settings.values.values());
        },
        Write: (keys: string[], values: string[]) => {
          host.settings.values = new Map(keys.map((key, index) => [key, values[index]]));
        },
      }),
    };
  }
}
