import type * as z from 'zod';
import { mapPaths, PROJECT_FORMAT, projectSchema } from './project';

/** A project as the wizard holds it: the dataset may be chosen before the model. */
export const draftSchema = projectSchema.partial({ model: true });

export type Draft = z.infer<typeof draftSchema>;

export const EMPTY_DRAFT: Draft = { format: PROJECT_FORMAT };

export function mapDraftPaths(draft: Draft, change: (path: string) => string): Draft {
  const { model, data } = draft;
  if (model) return mapPaths({ ...draft, model }, change);
  return data?.path ? { ...draft, data: { ...data, path: change(data.path) } } : draft;
}

export function pathsOf(draft: Draft): string[] {
  const paths = new Set<string>();
  mapDraftPaths(draft, (path) => {
    paths.add(path);
    return path;
  });
  return [...paths];
}

/** Whether two drafts hold the same choices, whatever the order in which they were made. */
export function isSameDraft(one: Draft, other: Draft): boolean {
  const sorted = (_key: string, value: unknown): unknown =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return JSON.stringify(one, sorted) === JSON.stringify(other, sorted);
}
