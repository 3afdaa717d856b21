// What the window can ask of the engine. A payload names files only in `project`, `path` (read) and `out` (written),
// which main checks against what the analyst chose. Each request stands alone, so the engine can be restarted.
import * as z from 'zod';
import type { Finding } from '../inspect/findings/finding';
import type { Importance } from '../inspect/importance';
import { ERROR_MEASURES } from '../inspect/metrics/error-measures';
import type { PmmlExport } from '../job/convert/export-pmml';
import type { PredictionCounts } from '../job/export-predictions';
import { draftSchema } from '../project/draft';
import { projectSchema } from '../project/project';
import type { Comparison, Explanation, ReportFacts, TreeView } from '../session/check-up/views';
import type * as views from '../session/views';

const path = z.string().min(1);
const index = z.int().min(0);
const errorMeasure = z.enum(ERROR_MEASURES);
const ofProject = z.strictObject({ project: projectSchema });

const rowFilterSchema = z.discriminatedUnion('keep', [
  z.strictObject({ keep: z.enum(['all', 'rejected', 'changed', 'correct', 'wrong']) }),
  /** One cell of the confusion matrix, by class label. */
  z.strictObject({ keep: z.literal('outcome'), actual: z.string(), predicted: z.string() }),
  z.strictObject({ keep: z.enum(['missing', 'invalid', 'outlier']), field: z.string() }),
]);

const sortKeySchema = z.discriminatedUnion('by', [
  z.strictObject({ by: z.enum(['prediction', 'probability']), index }),
  z.strictObject({ by: z.literal('actual') }),
  z.strictObject({ by: z.literal('error'), measure: errorMeasure }),
  z.strictObject({ by: z.literal('field'), name: z.string() }),
  z.strictObject({ by: z.literal('column'), index }),
]);
const rowSortSchema = z.strictObject({ key: sortKeySchema, descending: z.boolean() });

export type RowFilter = z.infer<typeof rowFilterSchema>;
export type SortKey = z.infer<typeof sortKeySchema>;
export type RowSort = z.infer<typeof rowSortSchema>;

export const engineRequests = {
  ping: z.strictObject({}),
  /** Tells a model from a dataset, for a file that was dropped. */
  identify: z.strictObject({ path }),
  /** Drops what was read from a file, so that it is read again. */
  forget: z.strictObject({ path }),
  model: z.strictObject({ path, member: z.string().optional() }),
  data: z.strictObject({ project: draftSchema }),
  dataSize: z.strictObject({ project: draftSchema }),
  rowsBySheet: z.strictObject({ path }),
  /** A column's distinct values, in sorted order. */
  values: z.strictObject({ project: draftSchema, column: index }),
  overview: ofProject,
  profiles: ofProject,
  impact: ofProject,
  rows: ofProject.extend({
    filter: rowFilterSchema,
    sort: rowSortSchema.optional(),
    start: index,
    count: index.max(1000),
    /** The fields whose cells are wanted. */
    fields: z.array(z.string()).max(500),
    /** The dataset's other columns whose cells are wanted. */
    columns: z.array(index).max(500).optional(),
  }),
  pmmlText: ofProject,
  savePmml: ofProject.extend({ out: path }),
  savePredictions: ofProject.extend({ out: path, error: errorMeasure.optional() }),
  findings: ofProject,
  evaluation: ofProject,
  importance: ofProject,
  /** One tree, with the path that a row takes through it. */
  tree: ofProject.extend({ index, row: index.optional() }),
  /** `edits` are texts to try in place of some fields' cells. */
  explanation: ofProject.extend({ row: index, edits: z.array(z.tuple([z.string(), z.string()])) }),
  saveTrees: ofProject.extend({ out: path, format: z.enum(['txt', 'json']) }),
  reportFacts: ofProject.extend({ trial: z.boolean() }),
  /** The window draws the report, because charts need a DOM. */
  saveReport: z.strictObject({ out: path, html: z.string() }),
};

export interface EngineResults {
  ping: { pid: number };
  identify: views.FileKind | undefined;
  forget: undefined;
  model: views.ModelView;
  data: views.DataView;
  dataSize: views.DataSize;
  rowsBySheet: Map<string, number>;
  values: string[];
  overview: views.Overview;
  profiles: views.Profiles;
  impact: views.Impact;
  rows: views.RowPage;
  pmmlText: views.PmmlText;
  savePmml: PmmlExport;
  savePredictions: PredictionCounts;
  findings: Finding[];
  evaluation: Comparison;
  importance: Importance;
  tree: TreeView;
  explanation: Explanation;
  saveTrees: undefined;
  reportFacts: ReportFacts;
  saveReport: undefined;
}

export type EngineRequestName = keyof typeof engineRequests;
export type EnginePayload<N extends EngineRequestName> = z.output<(typeof engineRequests)[N]>;
