/**
 * Without the shared runtime, Word runs commands in a second, hidden page. It can show nothing, and it knows of no
 * typing corrections, so it turns to the pane that is open on the same document, if there is one.
 */
import { noteWrite } from '../actions/perform';
import type { Pane } from '../pane';
import type { Notice } from '../state/notices';
import { type CommandId, COMMANDS, typingUndoAfter } from './commands';
import { answerAsPane, askPanes, countPanes } from './open-panes';

/** Every window's pane hears it. `mark` tells each whether its own document is meant. */
type Request = { mark: string } & ({ kind: 'undoTyping'; after: number } | { kind: 'finished'; notices: Notice[] });

/** The document's settings come first, since they say which change log is its own. */
async function catchUp({ store, documentStore }: Pane): Promise<void> {
  await documentStore.refresh();
  await store.refresh();
}

export async function runInHiddenPage(pane: Pane, id: CommandId): Promise<void> {
  const ask = async (request: (mark: string) => Request): Promise<boolean> =>
    (await countPanes()) > 0 && askPanes(request(await pane.markDocument()));

  // Word may keep this page from one command to the next.
  pane.notices.set([]);
  await catchUp(pane);
  await COMMANDS[id](pane, (after) => ask((mark) => ({ kind: 'undoTyping', mark, after })));
  // A notice's buttons are functions of this page, and cannot go along.
  const notices = pane.notices.get().map((notice) => ({ ...notice, actions: undefined }));
  if (notices.length > 0) await ask((mark) => ({ kind: 'finished', mark, notices }));
}

export function answerHiddenPage(pane: Pane): void {
  answerAsPane<Request>(async (request) => {
    const isOurs = async (): Promise<boolean> => (await pane.markDocument()) === request.mark;
    if (request.kind === 'undoTyping') {
      const undoTyping = typingUndoAfter(pane, request.after);
      return undoTyping && (await isOurs()) ? undoTyping : undefined;
    }
    if (!(await isOurs())) return undefined;
    await catchUp(pane);
    return async () => {
      for (const notice of request.notices) pane.notices.show(notice);
      noteWrite(pane);
    };
  });
}
