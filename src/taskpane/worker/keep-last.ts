/** Keeps the last thing that was slow to build, for as long as the same one is asked for. A failure is not kept. */
export function keepLast<T>(): (signature: string, build: () => Promise<T>) => Promise<T> {
  let last: { signature: string; result: Promise<T> } | undefined;
  return (signature, build) => {
    if (last?.signature === signature) return last.result;
    const entry = (last = { signature, result: build() });
    entry.result.catch(() => {
      if (last === entry) last = undefined;
    });
    return entry.result;
  };
}
