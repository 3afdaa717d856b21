// Why a PMML file does not agree with the preview, and what the analyst can do about it.
import type { Cells } from '../../../dataset/dataset';
import type { Plan } from '../../../plan/plan';
import { WIDEST } from '../../../pmml/write/numbers';
import { fieldsThatFailOnText } from '../../../pmml/write/portable-treatments';
import { InputError, quote, quoteAll } from '../../../problem';
import { DEFAULT_PMML_VERSION } from '../../../project/pmml-options';
import { CellState } from '../../../score/scores';
import type { TreatedColumn } from '../../../score/scores';
import type { Job } from '../../job';
import type { Scored } from './compare-scores';

export interface Rows {
  start: number;
  length: number;
  cellsOf(field: string): Cells;
}

export interface Treated extends Scored {
  plan: Plan;
  /** One for each of the Plan's inputs. */
  columns: TreatedColumn[];
}

function notSaved({ data }: Job, row: number, how: string): string {
  return `The PMML was not saved, because it disagrees with the preview on ${data ? '' : 'made-up '}row ${row}: ${how}.`;
}

export function fieldsRejecting({ plan, columns }: Treated, row: number): string[] {
  return plan.inputs.filter((_, at) => columns[at]!.problems.has(row)).map(({ name }) => name);
}

/** `rejecting` names the fields whose treatments in the file reject the row. */
export function disagreement(job: Job, row: number, how: string, rejecting: string[]): InputError {
  const version = job.project.pmml?.version ?? DEFAULT_PMML_VERSION;
  const failing = version < '4.4' ? fieldsThatFailOnText(job.built.plan) : [];
  const limited = failing.filter((name) => rejecting.includes(name));
  const cause = notSaved(job, row, how);
  if (limited.length) {
    return new InputError({
      cause: `${cause} PMML ${version} has no invalidValueTreatment "asValue" for a cell that is not of its field's type.`,
      remedy: `Treat the invalid values of ${quoteAll(limited)} as missing instead, or save as PMML 4.4.`,
    });
  }
  return new InputError({
    cause,
    remedy: 'This is a fault in Modelport; please report it, with the model if you can.',
  });
}

/** The reader holds any whole number, so scoring the file would not show that an engine takes this one for invalid. */
export function refuseWideIntegers(job: Job, rows: Rows, { plan, columns, scores }: Treated, file: Plan): void {
  const integers = new Set(file.inputs.filter(({ type }) => type === 'integer').map(({ name }) => name));
  plan.inputs.forEach(({ name, invalid }, at) => {
    if (!integers.has(name)) return;
    const { states } = columns[at]!;
    const isRead = (row: number): boolean =>
      states[row] === CellState.invalid ? invalid.treat === 'asIs' : states[row] !== CellState.missing;
    const numbers = rows.cellsOf(name).numbers();
    const row = numbers.findIndex((x, row) => Math.abs(x) > WIDEST.integer && isRead(row) && !scores.problems.has(row));
    if (row < 0) return;
    throw new InputError({
      cause: notSaved(job, rows.start + row + 1, `${name} is ${numbers[row]}, and engines hold an integer in 32 bits`),
      remedy: `Give the field ${quote(name)} the type double.`,
    });
  });
}
