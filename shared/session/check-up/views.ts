// What the engine tells the window about the check-up.
import type { Explainer } from '../../inspect/explain/explainer';
import type { Finding } from '../../inspect/findings/finding';
import type { Importance } from '../../inspect/importance';
import type { Evaluation } from '../../inspect/metrics/evaluation';
import type { NodeView } from '../../inspect/trees/tree-view';
import type { PmmlExport } from '../../job/convert/export-pmml';
import type { Scalar } from '../../plan/expression';
import type { Problem } from '../../problem';
import type { Condition, RowResult } from '../views';

export interface Judgement {
  rejected: number;
  /** Where the dataset has the target. */
  evaluation?: Evaluation;
  /** The rows predicted as each class. */
  classes?: number[];
  /** The rows in each of the comparison's bins. */
  histogram?: number[];
}

export interface Comparison {
  rows: number;
  chosen: Judgement;
  asTrained: Judgement;
  /** Whether any treatment is chosen. If none is, the two are the same. */
  treated: boolean;
  /** Bins of one width over the first number predicted, or over the probability of the second of two classes. */
  bins?: { from: number; width: number };
}

export interface TreeView {
  /** How many trees the model has. */
  count: number;
  index: number;
  outputs: string[];
  nodes: NodeView[];
  /** The nodes that the asked row passes, unless it is rejected. */
  path?: number[];
  rejected?: boolean;
}

/** One field's way from its cell to the model, or a feature that several fields make. */
export interface Reason {
  name: string;
  /** Absent for a feature, and for a field that the model does not read. */
  cell?: { text: string | null; edited: boolean; condition?: Condition; treated: Scalar | null; rejects: boolean };
  /** What the model receives. Of many features, the first few that are not 0. */
  inputs: { label: string; value: number | null; level?: string }[];
  contribution?: number;
}

export interface Explanation {
  row: number;
  rows: number;
  result: RowResult;
  /** The result before the analyst's edits, if there are any. */
  unedited?: RowResult;
  asTrained: RowResult;
  actual?: string | number | null;
  /** The largest contributions first, in the order that they have before any edit. */
  reasons: Reason[];
  /** Absent for a rejected row, and where the model has no exact explanation. */
  sum?: { scale: Explainer['scale']; base: number; total: number };
  refusal?: Problem;
}

export interface ReportFacts {
  version: string;
  description: string;
  files: { role: string; name: string; sha256: string }[];
  findings: Finding[];
  importance: Importance;
  comparison?: Comparison;
  /** What the analyst should know about how the dataset was read. */
  warnings: string[];
  /** From a PMML file written only to be read back, where one was asked for. */
  trial?: Pick<PmmlExport, 'readBack'> | { problem: Problem };
}
