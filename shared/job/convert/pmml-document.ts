// What goes into a job's PMML besides its Plan.
import { basename } from 'node:path';
import { importanceShares } from '../../inspect/importance';
import type { Scalar } from '../../plan/expression';
import { resultColumns } from '../../plan/plan';
import type { InputField, Plan } from '../../plan/plan';
import { CLASS_INDEX } from '../../pmml/write/closing';
import type { VerificationRecord } from '../../pmml/write/verification';
import { writePmml } from '../../pmml/write/write-pmml';
import { InputError } from '../../problem';
import { checkpoint } from '../../progress';
import type { Watch } from '../../progress';
import type { PmmlOptions } from '../../project/pmml-options';
import { CellState } from '../../score/scores';
import type { ModelFile } from '../../sources/read-model';
import { scoreBatches } from '../job';
import type { Job } from '../job';
import type { ScoredBatch } from '../score-batch';

/** How far a result may move when it is computed again from the PMML, relative to its size. */
export function toleranceOf({ steps }: Plan): number {
  // Engines add in double what XGBoost adds in float32.
  return steps.some((step) => step.kind !== 'derive' && step.precision === 'float32') ? 1e-5 : 1e-9;
}

/** An input that nothing reads must not reject a row either. */
const declaredOnly = (field: InputField): InputField => ({
  ...field,
  invalid: { treat: 'asMissing' },
  outliers: { treat: 'asIs' },
  missing: { treat: 'asIs' },
});

function planToWrite({ built, project }: Job): Plan {
  if (!project.pmml?.keepUnusedInputs) return built.plan;
  return { ...built.plan, inputs: built.fields.map(({ field, used }) => (used ? field : declaredOnly(field))) };
}

/** The project's options, over what an opened PMML file called things: its callers rely on those names. */
export function optionsOf({ built: { naming, plan }, project: { pmml = {} } }: Job): PmmlOptions {
  if (!naming) return pmml;
  const { predictions, probabilities } = resultColumns(plan.result);
  const written = new Set([...predictions, ...probabilities, ...(pmml.keepClassIndex ? [CLASS_INDEX] : [])]);
  const inherited = [...naming.outputs].filter(([usual]) => written.has(usual));
  return {
    ...pmml,
    name: pmml.name ?? naming.name,
    description: pmml.description ?? naming.description,
    outputs: { ...Object.fromEntries(inherited), ...pmml.outputs },
  };
}

function provenance(role: string, { path, member, sha256, source }: ModelFile): string {
  return `${role}: ${basename(path)}${member ? `, ${member}` : ''}; ${source.summary.description}; SHA-256 ${sha256}`;
}

/** Undefined for a row that is rejected, or that holds a cell which is not of its field's type. */
function recordOf(
  { built, data }: Job,
  { batch, columns, scores }: ScoredBatch,
  row: number,
): VerificationRecord | undefined {
  if (scores.problems.has(row)) return undefined;
  const { inputs: fields, result } = built.plan;
  const inputs = new Map<string, Scalar>();
  for (const [position, { name, type }] of fields.entries()) {
    if (columns[position]!.states[row] === CellState.missing) continue;
    const cells = data!.binding.get(name)!.cells(batch);
    const value = type === 'string' ? cells.text(row)! : cells.numbers()[row]!;
    if (typeof value === 'number' && !(type === 'integer' ? Number.isInteger(value) : Number.isFinite(value)))
      return undefined;
    if (type === 'boolean' && value !== 0 && value !== 1) return undefined;
    inputs.set(name, type === 'boolean' ? value === 1 : value);
  }
  const { predictions, probabilities } = resultColumns(result);
  const values = [...scores.predictions, ...scores.probabilities].map((column) => column[row]!);
  const results = new Map<string, Scalar>(
    [...predictions, ...probabilities].map((name, index) => [name, values[index]!]),
  );
  if (result.kind === 'classes') results.set('prediction', result.labels[values[0]!]!).set(CLASS_INDEX, values[0]!);
  return { inputs, results };
}

async function verificationRecords(job: Job, watch: Watch): Promise<VerificationRecord[]> {
  const wanted = job.project.pmml?.verificationRecords ?? 0;
  const records: VerificationRecord[] = [];
  if (wanted === 0) return records;
  if (!job.data) {
    throw new InputError({
      cause: 'Verification records are rows of a dataset, and there is none.',
      remedy: 'Give a dataset, or ask for no records.',
    });
  }
  for await (const scored of scoreBatches(job, watch)) {
    for (let row = 0; row < scored.batch.length; row++) {
      const record = recordOf(job, scored, row);
      if (record && records.push(record) === wanted) return records;
    }
  }
  return records;
}

/** The job's PMML, in chunks that are made as they are asked for. */
export async function pmmlDocument(job: Job, watch: Watch = {}): Promise<Iterable<string>> {
  const { built, model, project } = job;
  const records = await verificationRecords(job, watch);
  await checkpoint(watch, 'Writing PMML');
  return writePmml(planToWrite(job), optionsOf(job), {
    target: project.model.target ?? built.target,
    annotations: [
      provenance('Source', model),
      ...(model.preprocess ? [provenance('Pre-processing', model.preprocess)] : []),
      ...built.annotations,
    ],
    importance: importanceShares(built),
    // An engine measures a difference against the value alone, which is stricter for small probabilities.
    verification: { records, tolerance: toleranceOf(built.plan) * 100 },
    timestamp: new Date(),
  });
}
