// Proves a PMML file: parses it as if it were someone else's, scores the rows with it and compares with the preview.
import { resultColumns } from '../../../plan/plan';
import type { InputField, Plan, Result } from '../../../plan/plan';
import { checkpoint } from '../../../progress';
import type { Watch } from '../../../progress';
import { entryOf } from '../../../project/dictionary';
import { PROJECT_FORMAT } from '../../../project/project';
import { Scorer } from '../../../score/scorer';
import { treatColumn } from '../../../score/treat';
import { readModel } from '../../../sources/read-model';
import { buildModel } from '../../build-model';
import type { Job } from '../../job';
import { toleranceOf } from '../pmml-document';
import { compareScores } from './compare-scores';
import { disagreement, fieldsRejecting, refuseWideIntegers } from './disagreement';
import type { Rows, Treated } from './disagreement';
import { PROBE_ROWS, probeColumns } from './probe-rows';

export interface ReadBack {
  rows: number;
  /** Rows with the same class, and numbers within `tolerance`, or that both reject. */
  agreeing: number;
  /**
   * The numbers, from 1, of the first rows that do not agree. The only cause let through is that engines add in double
   * what XGBoost adds in float32, which can tip a near tie.
   */
  roundedApart: number[];
  /** Between a number in the preview and the same number from the file. */
  largestDifference: number;
  /** What that difference is to be set against: the number's size, or its column's mean size if that is more. */
  sizeAtLargest: number;
  /** True where the file has engines add in double the trees that the model adds in float32. */
  float32InDoubles: boolean;
  tolerance: number;
  /** True where there was no dataset, and the rows were made up from the model's levels and thresholds. */
  madeUpRows: boolean;
}

const MOST_ROWS_LISTED = 20;
const STAGE = 'Reading the PMML back';

async function* rowsOf({ built, data }: Job, watch: Watch): AsyncGenerator<Rows> {
  if (!data) {
    const columns = probeColumns(built.plan);
    return yield { start: 0, length: PROBE_ROWS, cellsOf: (field) => columns.get(field)! };
  }
  for await (const batch of data.dataset.batches({
    ...watch,
    onProgress: ({ fraction }) => watch.onProgress?.({ stage: STAGE, fraction }),
  })) {
    yield { start: batch.start, length: batch.length, cellsOf: (field) => data.binding.get(field)!.cells(batch) };
  }
}

async function reopen(job: Job, file: string): Promise<Plan> {
  // The file's own markers are the only ones, as they are for an engine.
  const { plan } = buildModel(await readModel(file), {
    format: PROJECT_FORMAT,
    model: { path: file },
    data: { markers: [] },
  });
  const originals = new Map(job.built.plan.inputs.map((field) => [field.name, field]));
  const inputs = plan.inputs.flatMap((field): InputField | [] => {
    const original = originals.get(field.name);
    // A boolean field cannot list markers, so its callers pass null for them.
    return original ? { ...field, markers: field.type === 'boolean' ? original.markers : field.markers } : [];
  });
  return { ...plan, inputs };
}

/** The Plan with the arithmetic of an engine, and without the predictions that the analyst dropped. */
function expectedOf({ built: { plan }, project }: Job, precision?: 'float64'): Plan {
  let result: Result = plan.result;
  if (result.kind === 'numbers') {
    const { predictions } = resultColumns(result);
    result = {
      ...result,
      values: result.values.filter((_, index) => entryOf(project.pmml?.outputs, predictions[index]!) !== null),
    };
  }
  return {
    ...plan,
    result,
    steps: plan.steps.map((step) => (precision && step.kind !== 'derive' ? { ...step, precision } : step)),
  };
}

function scorerOf(plan: Plan): (rows: Rows) => Treated {
  let scorer: Scorer | undefined;
  return (rows) => {
    const columns = plan.inputs.map((field) => treatColumn(field, rows.cellsOf(field.name)));
    return { plan, columns, result: plan.result, scores: (scorer ??= new Scorer(plan)).score(columns, rows.length) };
  };
}

/** Throws an InputError if the file disagrees with the preview by more than rounding explains. */
export async function readBack(job: Job, file: string, watch: Watch = {}): Promise<ReadBack> {
  await checkpoint(watch, STAGE);
  const fromFile = scorerOf(await reopen(job, file));
  const preview = scorerOf(expectedOf(job));
  const inDoubles = scorerOf(expectedOf(job, 'float64'));
  const tolerance = toleranceOf(job.built.plan);
  const outcome: ReadBack = {
    rows: 0,
    agreeing: 0,
    roundedApart: [],
    largestDifference: 0,
    sizeAtLargest: 0,
    float32InDoubles:
      !job.project.pmml?.float32Arithmetic &&
      job.built.plan.steps.some((step) => step.kind === 'forest' && step.precision === 'float32'),
    tolerance,
    madeUpRows: !job.data,
  };

  for await (const rows of rowsOf(job, watch)) {
    const [wanted, got] = [preview(rows), fromFile(rows)];
    refuseWideIntegers(job, rows, wanted, got.plan);
    const { differences, largestDifference, sizeAtLargest } = compareScores(wanted, got, tolerance);
    const unexplained = differences.size ? compareScores(inDoubles(rows), got, tolerance).differences : differences;
    for (const [row, how] of [...differences].sort(([a], [b]) => a - b)) {
      if (unexplained.has(row)) throw disagreement(job, rows.start + row + 1, how, fieldsRejecting(got, row));
      if (outcome.roundedApart.length < MOST_ROWS_LISTED) outcome.roundedApart.push(rows.start + row + 1);
    }
    outcome.rows += rows.length;
    outcome.agreeing += rows.length - differences.size;
    if (largestDifference > outcome.largestDifference) Object.assign(outcome, { largestDifference, sizeAtLargest });
  }
  return outcome;
}
