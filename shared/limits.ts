/** Input past these sizes is refused before it can exhaust memory or the stack. */
export const LIMITS = {
  modelBytes: 2 * 1024 ** 3 - 1,
  archiveEntries: 100_000,
  nesting: 1_000,
  columns: 100_000,
  cellBytes: 256 * 1024 ** 2,
} as const;
