import * as z from 'zod';
import { InputError } from '../problem';
import { dataOptionsSchema } from './data-options';
import { dictionaryOf } from './dictionary';
import { defaultsSchema, fieldOptionsSchema } from './field-options';
import { fingerprintsSchema } from './fingerprints';
import { modelOptionsSchema } from './model-options';
import { pmmlOptionsSchema } from './pmml-options';

export const PROJECT_FORMAT = 1;

/** The analyst's choices: the only state that is saved. In memory its paths are absolute. */
export const projectSchema = z.strictObject({
  format: z.literal(PROJECT_FORMAT),
  model: modelOptionsSchema,
  data: dataOptionsSchema.optional(),
  defaults: defaultsSchema.optional(),
  fields: dictionaryOf(fieldOptionsSchema).optional(),
  pmml: pmmlOptionsSchema.optional(),
  fingerprints: fingerprintsSchema.optional(),
});

export type Project = z.infer<typeof projectSchema>;

export function parseProject(json: unknown): Project {
  const format = z.object({ format: z.number() }).safeParse(json).data?.format;
  if (format !== undefined && format > PROJECT_FORMAT) {
    throw new InputError({
      cause: `This project has format ${format}, and this version of Modelport reads format ${PROJECT_FORMAT}.`,
      remedy: 'Open it with a newer Modelport; the file has not been changed.',
    });
  }
  const parsed = projectSchema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues as [z.core.$ZodIssue];
  throw new InputError({
    place: path.map(String).join('.') || undefined,
    cause: `This is not a valid project. ${message}.`,
    remedy: 'Correct the entry; docs/project-file.md lists every one.',
  });
}

/** A copy with every path in the project changed. */
export function mapPaths(project: Project, change: (path: string) => string): Project {
  const { model, data } = project;
  return {
    ...project,
    model: {
      ...model,
      path: change(model.path),
      ...(model.preprocess && { preprocess: change(model.preprocess) }),
      ...(typeof model.names === 'string' && { names: change(model.names) }),
    },
    ...(data?.path && { data: { ...data, path: change(data.path) } }),
  };
}

/** The same model and columns with none of the analyst's treatments: what every change is measured against. */
export function asTrained(project: Project): Project {
  const fields = Object.entries(project.fields ?? {}).map(([name, { missing, invalid, outliers, range, ...rest }]) => [
    name,
    rest,
  ]);
  return { ...project, defaults: undefined, fields: Object.fromEntries(fields) as Project['fields'] };
}
