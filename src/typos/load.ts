import { type DataLoader, type Stage, stageOf } from '../core';
import { actsIn, typoFinder, type TypoMode } from './finder';
import { type TypoEntry, TypoList } from './typo-list';

export const TYPOS_FILE = 'typos.txt';

/** An engine is made anew for each change of settings, and the list need not be. */
const lists = new WeakMap<DataLoader, TypoList>();

export async function loadTypoList(loadData: DataLoader): Promise<TypoList> {
  const list = lists.get(loadData) ?? new TypoList(await loadData(TYPOS_FILE));
  lists.set(loadData, list);
  return list;
}

export async function loadTyposStage(loadData: DataLoader, mode: TypoMode): Promise<Stage> {
  return stageOf(typoFinder(await loadTypoList(loadData), mode));
}

/** The entries whose typo or fix starts with the query, exact matches first, and how many there are in all. */
export async function searchTypos(
  loadData: DataLoader,
  query: string,
  { mode = 'safe', limit = 200 }: { mode?: TypoMode; limit?: number } = {},
): Promise<{ entries: TypoEntry[]; total: number }> {
  const wanted = query.trim().toLowerCase();
  const exact: TypoEntry[] = [];
  const others: TypoEntry[] = [];
  for (const entry of (await loadTypoList(loadData)).entries()) {
    if (!actsIn(mode, entry)) continue;
    const words = [entry.typo, ...entry.fixes.map((fix) => fix.toLowerCase())];
    if (words.includes(wanted)) exact.push(entry);
    else if (words.some((word) => word.startsWith(wanted))) others.push(entry);
  }
  return { entries: [...exact, ...others].slice(0, limit), total: exact.length + others.length };
}
