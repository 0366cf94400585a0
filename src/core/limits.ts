const MEGABYTE = 1024 * 1024;

/** Each stands well above real use. Past one, the input is refused with a message that names it. */
export const LIMITS = {
  fileBytes: 512 * MEGABYTE,
  /** All the parts of one zip file that are unpacked, together. */
  unzippedBytes: 256 * MEGABYTE,
  zipEntries: 20_000,
  xmlDepth: 256,
  listBytes: 64 * MEGABYTE,
  rules: 500_000,
  patternLength: 1_000,
  replacementLength: 100_000,
} as const;
