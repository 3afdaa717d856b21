import * as z from 'zod';
import { typingSchema } from '../../../shared/ipc/desktop';
import { draftSchema } from '../../../shared/project/draft';
import { JsonFile } from '../json-file';

const workSchema = z.object({
  name: z.string(),
  /** The project file, once there is one. */
  path: z.string().optional(),
  draft: draftSchema,
  /** The draft as it was opened or last saved. */
  saved: draftSchema,
  /** The fingerprint that each file had then, by path. */
  fingerprints: z.array(z.tuple([z.string(), z.string()])),
  typing: typingSchema.optional(),
});

export type Work = z.infer<typeof workSchema>;

/** Holds the work while it is unsaved. If it is there at launch, the app did not end by the analyst's choice. */
export function recoveryFile(path: string): JsonFile<Work> {
  return new JsonFile(path, workSchema);
}
