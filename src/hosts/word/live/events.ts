import { supportsWordApi } from '../capabilities';

type Stop = () => Promise<void>;

export const hasParagraphEvents = (): boolean => supportsWordApi('1.6');

/** Listens to whatever events this Word has. `remoteIds` are the paragraphs that a co-author has changed. */
export async function watchEvents(onEvent: (remoteIds?: string[]) => void): Promise<Stop> {
  const stops = [await watchSelection(onEvent)];
  // A one-time licence reports the set as supported, and then refuses the call.
  if (hasParagraphEvents())
    await watchParagraphs(onEvent).then(
      (stop) => stops.push(stop),
      () => undefined,
    );
  return async () => void (await Promise.allSettled(stops.map((stop) => stop())));
}

/** If Word refuses even this, there is still the poll. */
async function watchSelection(onEvent: () => void): Promise<Stop> {
  const { document } = Office.context;
  const type = Office.EventType.DocumentSelectionChanged;
  const handler = (): void => onEvent();
  await new Promise((done) => document.addHandlerAsync(type, handler, done));
  return () => new Promise((done) => document.removeHandlerAsync(type, { handler }, () => done()));
}

function watchParagraphs(onEvent: (remoteIds?: string[]) => void): Promise<Stop> {
  const handler = ({ source, uniqueLocalIds }: { source: string; uniqueLocalIds: string[] }): Promise<void> =>
    Promise.resolve(onEvent(source === 'Remote' ? uniqueLocalIds : undefined));
  return Word.run(async (context) => {
    const { onParagraphChanged, onParagraphAdded } = context.document;
    const registrations = [onParagraphChanged.add(handler), onParagraphAdded.add(handler)];
    await context.sync();
    return () =>
      Word.run(context.document, () => {
        for (const registration of registrations) registration.remove();
        return context.sync();
      });
  });
}
