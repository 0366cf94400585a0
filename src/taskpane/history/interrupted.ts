import {
  type Host,
  type LogEntry,
  type LoggedRun,
  LogLocator,
  type Progress,
  restateEntries,
  sameRichText,
  sliceRichText,
} from '../../core';

/** The log as it would stand had the entries never been made, but with them still listed. */
function unmade(log: LoggedRun, entries: readonly LogEntry[]): LoggedRun {
  return restateEntries(log, new Map(entries.map(({ id, before }) => [id, before])));
}

/**
 * Takes out of an interrupted run's log the changes that never reached the document. Where a paragraph has been edited
 * since, its changes stay: undo checks each one before it touches it.
 */
export async function withoutUnmade(host: Host, log: LoggedRun, progress: Progress): Promise<LoggedRun> {
  const untouched = unmade(log, log.entries);
  const document = await host.read({
    ...progress,
    needsDetail(bare) {
      const locator = new LogLocator(untouched, bare);
      return untouched.entries.flatMap((entry) => locator.paragraphsFor(entry).map(({ id }) => id));
    },
  });
  const locator = new LogLocator(untouched, document);
  const neverMade = untouched.entries.filter((entry) => {
    const place = locator.place({ ...entry, after: entry.before });
    return (
      place?.paragraph.text === untouched.paragraphs[entry.paragraph].text &&
      sameRichText(sliceRichText(place.paragraph, place), entry.before)
    );
  });
  const made = unmade(log, neverMade);
  return { ...made, entries: made.entries.filter(({ undone }) => !undone) };
}
