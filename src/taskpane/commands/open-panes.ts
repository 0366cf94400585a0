/** A request from the hidden page to the panes that are open, and their answers. */
import { randomId } from '../random-id';

/** Names both the channel, and the lock that each pane holds so that it can be counted. */
const PANES = 'emend-panes';
const PATIENCE_MS = 10_000;
/** A pane that is this close to being given up on declines, so that nothing is done twice. */
const MARGIN_MS = 1000;

type Message<Request> = { id: string; request: Request; deadline: number } | { id: string; isTaken: boolean };

export async function countPanes(): Promise<number> {
  try {
    const { held = [] } = await navigator.locks.query();
    return held.filter(({ name }) => name === PANES).length;
  } catch {
    // Where storage is blocked, so are locks.
    return 0;
  }
}

/** Resolves to whether a pane has taken the request on. */
export async function askPanes<Request>(request: Request): Promise<boolean> {
  let awaited = await countPanes();
  if (awaited === 0) return false;
  const id = randomId();
  const channel = new BroadcastChannel(PANES);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const isTaken = await new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, PATIENCE_MS, false);
    channel.onmessage = ({ data }: MessageEvent<Message<Request>>) => {
      if (data.id === id && 'isTaken' in data && (data.isTaken || --awaited === 0)) resolve(data.isTaken);
    };
    channel.postMessage({ id, request, deadline: Date.now() + PATIENCE_MS - MARGIN_MS } satisfies Message<Request>);
  });
  clearTimeout(timer);
  channel.close();
  return isTaken;
}

/** `consider` gives the work that a request calls for in this pane, or undefined to decline it. */
export function answerAsPane<Request>(
  consider: (request: Request) => Promise<(() => Promise<void>) | undefined>,
): void {
  const listen = (): Promise<never> => {
    const channel = new BroadcastChannel(PANES);
    channel.onmessage = async ({ data }: MessageEvent<Message<Request>>) => {
      if (!('request' in data)) return;
      const work = await consider(data.request).catch(() => undefined);
      const isTaken = work !== undefined && Date.now() < data.deadline;
      channel.postMessage({ id: data.id, isTaken } satisfies Message<Request>);
      if (isTaken) await work();
    };
    // The lock is held until the page closes.
    return new Promise(() => undefined);
  };
  navigator.locks?.request(PANES, { mode: 'shared' }, listen).catch(() => undefined);
}
