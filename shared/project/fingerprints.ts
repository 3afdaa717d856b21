import * as z from 'zod';

const fingerprint = z.string().optional();

/** What each file held when the app saved the project, so that it can tell when one has changed. */
export const fingerprintsSchema = z.strictObject({
  model: fingerprint,
  preprocess: fingerprint,
  names: fingerprint,
  data: fingerprint,
});

export type Fingerprints = z.infer<typeof fingerprintsSchema>;
