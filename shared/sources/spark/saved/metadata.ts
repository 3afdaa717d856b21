// The line of JSON that Spark saves beside every stage.
import * as z from 'zod';
import { InputError } from '../../../problem';
import { parseJson } from '../../json';

const dictionary = z.record(z.string(), z.unknown());
const metadataSchema = z.looseObject({
  class: z.string(),
  uid: z.string(),
  sparkVersion: z.string().regex(/^\d+\.\d+/),
  paramMap: dictionary,
  defaultParamMap: dictionary.optional(),
});

export type Metadata = z.infer<typeof metadataSchema>;

export function parseMetadata(bytes: Uint8Array, path: string): Metadata {
  try {
    return metadataSchema.parse(parseJson(bytes));
  } catch {
    throw new InputError({
      place: path,
      cause: "This is not Spark's metadata: a line of JSON with a class, a uid, a Spark version and parameters.",
      remedy: 'Copy the saved model again, or save it again from Spark.',
    });
  }
}
