/** Fetches a file that the build puts in dist/data: from the disk in Node, and from the add-in's site in the pane. */
export type DataLoader = (name: string) => Promise<Uint8Array>;
