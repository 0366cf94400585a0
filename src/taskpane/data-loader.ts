import type { DataLoader } from '../core';

/** Fetches each of the site's data files once. One that failed is tried again when it is next asked for. */
export function dataLoaderAt(dataUrl: string): DataLoader {
  const files = new Map<string, Promise<Uint8Array>>();
  const download = async (name: string): Promise<Uint8Array> => {
    const response = await fetch(new URL(name, dataUrl));
    if (!response.ok) throw new Error(`${name} could not be loaded (HTTP ${response.status}).`);
    return new Uint8Array(await response.arrayBuffer());
  };
  return (name) => {
    const file = files.get(name) ?? download(name);
    files.set(name, file);
    file.catch(() => files.delete(name));
    return file;
  };
}
