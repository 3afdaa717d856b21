import * as z from 'zod';
import { dictionaryOf } from './dictionary';

export const PMML_VERSIONS = ['4.4', '4.3', '4.2'] as const;
export const DEFAULT_PMML_VERSION: PmmlVersion = '4.4';

export const pmmlOptionsSchema = z.strictObject({
  version: z.enum(PMML_VERSIONS).optional(),
  name: z.string().optional(),
  description: z.string().optional(),
  compactTrees: z.boolean().optional(),
  floatInputs: z.boolean().optional(),
  float32Arithmetic: z.boolean().optional(),
  keepClassIndex: z.boolean().optional(),
  keepUnusedInputs: z.boolean().optional(),
  /** A new name for an output, or null to drop it, by its usual name. */
  outputs: dictionaryOf(z.string().min(1).nullable()).optional(),
  verificationRecords: z.int().min(0).optional(),
  zip: z.boolean().optional(),
  sparkJob: z.boolean().optional(),
});

export type PmmlVersion = (typeof PMML_VERSIONS)[number];
export type PmmlOptions = z.infer<typeof pmmlOptionsSchema>;
