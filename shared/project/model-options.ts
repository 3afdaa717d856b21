import * as z from 'zod';
import { dictionaryOf } from './dictionary';

/** What a stage that Modelport does not know does. */
const stageOptionsSchema = z.union([
  z.strictObject({ sql: z.string() }),
  z.strictObject({ like: z.string(), storage: z.enum(['sparse-keeping-zeros']).optional() }),
]);

export const modelOptionsSchema = z.strictObject({
  path: z.string().min(1),
  /** Which model to read, where the folder or archive holds several. */
  member: z.string().min(1).optional(),
  preprocess: z.string().min(1).optional(),
  /** A name per slot, or the path of a feature map. */
  names: z.union([z.array(z.string()), z.string().min(1)]).optional(),
  firstIndex: z.int().min(0).optional(),
  labels: z.array(z.union([z.string(), z.number(), z.boolean()]).transform(String)).optional(),
  target: z.string().optional(),
  rounds: z.union([z.int().min(1), z.literal('all')]).optional(),
  missing: z.number().optional(),
  combine: z.enum(['vote', 'average']).optional(),
  engine: z.enum(['online', 'batch']).optional(),
  link: z.enum(['sigmoid', 'identity']).optional(),
  /** Hivemall: the `-features` of `feature_hashing`. */
  hashBuckets: z
    .int()
    .min(1)
    .max(2 ** 31 - 1)
    .optional(),
  stages: dictionaryOf(stageOptionsSchema).optional(),
});

export type StageOptions = z.infer<typeof stageOptionsSchema>;
export type ModelOptions = z.infer<typeof modelOptionsSchema>;
