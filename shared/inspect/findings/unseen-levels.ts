import type { Cells } from '../../dataset/dataset';
import type { Scalar } from '../../plan/expression';
import type { InputField, Plan } from '../../plan/plan';
import { asType } from '../../plan/values';
import type { FieldOptions } from '../../project/field-options';
import { countMarked } from '../../score/rows';
import { CellState } from '../../score/scores';
import type { BuiltModel, ModelField } from '../../sources/built-model';
import { counted } from '../../words';
import { concerning } from './finding';
import type { Check, Finding, Remedy } from './finding';
import { levelDoubter } from './near-levels';

const MOST_SHOWN = 5;

interface Tally {
  field: InputField;
  input: number;
  /** The rows with each level that the model knows. A boolean is 1 or 0. */
  known: Map<string | number, number>;
  unseen: Set<string | number>;
  rows: number;
  /** Says why an unseen text may be a level all the same. The first such doubt is kept. */
  doubter: (text: string) => string | undefined;
  doubt?: string;
}

/** The analyst's own list says what is valid, and says what the model saw only where it gives the codes. */
function levelsSeen({ field, trained }: ModelField): Scalar[] | undefined {
  if (trained.levelsAreCodes) return field.levels;
  return trained.levels?.flatMap((level) => asType(level, field.type) ?? []);
}

/** A column with each distinct value held once. Code -1 is no value. */
interface Levels {
  codes: Int32Array;
  values: (string | number)[];
}

function levelsOf({ type }: InputField, cells: Cells): Levels {
  if (type === 'string') return { codes: cells.coded().codes, values: cells.coded().texts };
  const numbers = type === 'float' ? cells.numbers().map(Math.fround) : cells.numbers();
  const found = new Map<number, number>();
  const codes = new Int32Array(numbers.length).fill(-1);
  numbers.forEach((number, row) => {
    if (!Number.isNaN(number)) codes[row] = found.get(number) ?? found.set(number, found.size).size - 1;
  });
  return { codes, values: [...found.keys()] };
}

function countPresent(codes: Int32Array, states: Uint8Array, distinct: number): Int32Array {
  const counts = new Int32Array(distinct);
  for (let row = 0; row < codes.length; row++) {
    if (codes[row]! >= 0 && states[row] !== CellState.missing) counts[codes[row]!]!++;
  }
  return counts;
}

/** Marks in `touched` the rows with an unseen level. */
function addLevels(tally: Tally, { codes, values }: Levels, states: Uint8Array, touched: Uint8Array): void {
  const { known, unseen } = tally;
  const unseenCodes = new Set<number>();
  countPresent(codes, states, values.length).forEach((count, code) => {
    const value = values[code]!;
    if (count === 0) return;
    if (known.has(value)) return void known.set(value, known.get(value)! + count);
    unseenCodes.add(code);
    tally.rows += count;
    if (unseen.size < MOST_SHOWN) unseen.add(typeof value === 'string' ? value.slice(0, 80) : value);
    if (typeof value === 'string') tally.doubt ??= tally.doubter(value);
  });
  if (unseenCodes.size === 0) return;
  codes.forEach((code, row) => {
    if (unseenCodes.has(code) && states[row] !== CellState.missing) touched[row] = 1;
  });
}

/** Where a missing value would be rejected too, the commonest level stands in. */
function treatmentFor({ field, known }: Tally, plan: Plan): FieldOptions['invalid'] {
  const rejectsMissing =
    field.missing.treat === 'returnInvalid' || plan.rejections.some(({ fields }) => fields.includes(field.name));
  if (!rejectsMissing) return { treat: 'asMissing' };
  const [commonest] = [...known].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
  return { treat: 'asValue', value: field.type === 'boolean' ? commonest === 1 : commonest };
}

function remedyFor(rejecting: Tally[], plan: Plan): Remedy {
  const entries = rejecting.map((tally) => [tally.field.name, { invalid: treatmentFor(tally, plan) }] as const);
  const replaced = entries.filter(([, { invalid }]) => invalid?.treat === 'asValue').length;
  const some = replaced < entries.length ? 'Treat them as missing or replace them' : 'Use the commonest level';
  return { label: replaced ? some : 'Treat them as missing', fields: Object.fromEntries(entries) };
}

function describe(found: Tally[], rows: number, plan: Plan): Finding {
  const rejecting = found.filter(({ field }) => field.invalid.treat === 'returnInvalid');
  const fate = !rejecting.length
    ? 'Each follows the treatment of invalid values for its column.'
    : `${rejecting.length < found.length ? 'Some such rows get' : 'Such a row gets'} no prediction.`;
  const doubt = found.find((tally) => tally.doubt)?.doubt;
  return {
    code: 'unseen-levels',
    severity: rejecting.length || doubt ? 'warning' : 'note',
    title: 'Levels that the model never saw',
    message: `The dataset has ${counted(rows, 'row')} with a level that was not there in training. ${fate}${doubt ? ` ${doubt}` : ''}`,
    ...concerning(found.map((tally) => ({ field: tally.field.name, rows: tally.rows, values: [...tally.unseen] }))),
    rows,
    remedy: rejecting.length ? remedyFor(rejecting, plan) : undefined,
    filter: found.length === 1 ? { keep: 'invalid', field: found[0]!.field.name } : undefined,
  };
}

export function unseenLevelsCheck({ plan, fields }: BuiltModel, codePage?: string): Check {
  const models = new Map(fields.map((model) => [model.field.name, model]));
  const tallies = plan.inputs.flatMap((field, input): Tally[] => {
    const levels = levelsSeen(models.get(field.name)!) ?? [];
    const known = new Map(levels.map((level) => [typeof level === 'boolean' ? Number(level) : level, 0]));
    const doubter = levelDoubter({ ...field, levels }, codePage);
    return known.size ? [{ field, input, known, unseen: new Set(), rows: 0, doubter }] : [];
  });
  let rows = 0;

  return {
    add({ cells, columns, scores }) {
      const touched = new Uint8Array(scores.length);
      for (const tally of tallies) {
        addLevels(tally, levelsOf(tally.field, cells(tally.input)), columns[tally.input]!.states, touched);
      }
      rows += countMarked(touched);
    },
    findings() {
      const found = tallies.filter((tally) => tally.rows);
      return found.length ? [describe(found, rows, plan)] : [];
    },
  };
}
