import {
  type EntryPlace,
  type Host,
  type LogEntry,
  type LoggedRun,
  LogLocator,
  type Progress,
  restateEntries,
  type RichText,
  sameRichText,
  sliceRichText,
} from '../../core';

/** The log as it would stand had the entries never been made, but with them still listed. */
function unmade(log: LoggedRun, entries: readonly LogEntry[]): LoggedRun {
  return restateEntries(log, new Map(entries.map(({ id, before }) => [id, before])));
}

function holds(place: EntryPlace, text: RichText): boolean {
  return sameRichText(sliceRichText(place.paragraph, place), text);
}

/**
 * Takes out of an interrupted run's log the changes that never reached the document. Those in doubt stay, since
 * undo checks each one before it touches it.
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
  const [asBefore, asPlanned] = [untouched, log].map((each) => new LogLocator(each, document));
  const neverMade = untouched.entries.filter((entry, index) => {
    const place = asBefore.place({ ...entry, after: entry.before });
    if (!place || !holds(place, entry.before)) return false;
    if (place.paragraph.text === untouched.paragraphs[entry.paragraph].text) return true;
    // A change that only added text leaves its old text standing too.
    const planned = asPlanned.place(log.entries[index]);
    return !planned || !holds(planned, entry.after);
  });
  const made = unmade(log, neverMade);
  return { ...made, entries: made.entries.filter(({ undone }) => !undone) };
}
