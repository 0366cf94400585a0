const MEGABYTE = 1024 * 1024;

/** Each stands well above real use. Past one, the input is refused with a message that names it. */
export const LIMITS = {
  fileBytes: 512 * MEGABYTE,
  /** All the parts of one zip file that are unpacked, together. */
  unzippedBytes: 256 * MEGABYTE,
  zipEntries: 20_000,
  xmlDepth: 256,
  /** Elements and attributes in memory together, such as those of one paragraph. */
  xmlNodesAtOnce: 1_000_000,
  xmlElements: 10_000_000,
  paragraphs: 500_000,
  textBytes: 128 * MEGABYTE,
  textLines: 1_000_000,
  listBytes: 64 * MEGABYTE,
  rules: 500_000,
  patternLength: 1_000,
  replacementLength: 100_000,
} as const;
