import { z } from 'zod';

export const USUAL_MARKERS: readonly string[] = ['NA', 'N/A', 'NaN', 'null', 'NULL', '?', '\\N'];

/** How a dataset is read. Whatever is left out is detected. */
export const dataOptionsSchema = z.strictObject({
  path: z.string().min(1).optional(),
  header: z.boolean().optional(),
  columns: z.array(z.string()).optional(),
  firstIndex: z.int().min(0).optional(),
  absent: z.enum(['zero', 'missing']).optional(),
  /** Cells that mean "missing", in place of the usual ones. */
  markers: z.array(z.string()).optional(),
  /** Columns copied into the predictions file. */
  keep: z.array(z.string()).optional(),
});

export type DataOptions = z.infer<typeof dataOptionsSchema>;
