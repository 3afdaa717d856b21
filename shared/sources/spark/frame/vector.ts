// A vector column: an expression for each slot that is asked for, and for how Spark stores the row.
import { lazy, lazyEach } from '../../../lazy';
import { range } from '../../../lists';
import { call, isIn, sum, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import type { AssembledColumn } from '../../built-model';
import { ALWAYS, both, NEVER } from './column';
import type { Indexed } from './column';
import type { Scope } from './scope';

export interface SlotAttribute {
  /** What the analyst calls the slot: "age", "sex=F". */
  label: string;
  /** The input fields that it is computed from. */
  fields: string[];
  /** Its name in Spark's metadata, where it has one. */
  name?: string;
  /** The names of its codes, where it holds a category. */
  levels?: string[];
  /** Set where it has levels, but Spark's metadata does not call it nominal. */
  numeric?: boolean;
  /** Set where it holds an indexer's code, or indicates one. */
  indexed?: Indexed;
  /** Set where it is 1 for one level of a category and 0 for the others. */
  indicates?: boolean;
}

/** How many entries of a row are not 0 (NaN is not 0), with bounds that hold for every row. */
export interface NonZeros {
  count: Expr;
  least: number;
  most: number;
}

/** Conditions here are never missing. */
export interface Storage {
  /** Whether the row is stored sparse. */
  sparse(): Expr;
  /** Whether the row is stored sparse and leaves this slot out. */
  absent(index: number): Expr;
  /** Set where the vector was made outside the pipeline, so that its form is a guess. */
  assumed?: boolean;
  /** Set where a zero is stored, and it is NaN that is left out. */
  keepsZeros?: boolean;
}

export interface VectorColumn {
  kind: 'vector';
  size: number;
  /** 0 where the slot is absent. Missing where it is NaN, or the whole vector is null. Cheap to repeat. */
  slot(index: number): Expr;
  attribute(index: number): SlotAttribute;
  nonZeros(): NonZeros;
  storage: Storage;
  isNull: Expr;
  /** The slots that a stage may have filled with NaN, which spoils a sum even where their weight is 0. */
  gaps: number[];
  /** The columns that it was joined from, where an assembler made it. */
  assembled?: AssembledColumn[];
  fields: string[];
}

export interface VectorRecipe
  extends
    Pick<VectorColumn, 'size' | 'slot' | 'fields'>,
    Partial<Pick<VectorColumn, 'attribute' | 'nonZeros' | 'isNull' | 'gaps'>> {
  /** The column's name, which names its slots in the PMML unless their labels do. */
  name: string;
  /** Names a slot's value in the PMML: `scaled` gives "scaled(age)". */
  operation?: string;
  /**
   * `sparse` leaves out every zero. `compressed` does so in the rows where Spark finds that smaller, and is dense in
   * the others. A stage that keeps the form of its input passes that input's storage.
   */
  storage: 'dense' | 'sparse' | 'compressed' | Storage;
}

export const DENSE: Storage = { sparse: () => NEVER, absent: () => NEVER };

export function isZero(value: Expr): Expr {
  return isIn(value, [0]);
}

export function countNonZeros(values: readonly Expr[]): NonZeros {
  const varying = values.filter((value) => value.op !== 'constant').length;
  const least = values.filter((value) => value.op === 'constant' && value.value !== 0).length;
  return { count: sum(values.map((value) => when(isZero(value), 0, 1))), least, most: least + varying };
}

/** The rule of Spark's `Vector.compressed`. */
function compressesToSparse({ count, least, most }: NonZeros, size: number): Expr {
  const limit = size / 1.5 - 1;
  if (most < limit) return ALWAYS;
  return least >= limit ? NEVER : call('lessThan', count, Math.ceil(limit));
}

/** Makes every part lazy and computed once, so that a slot that nothing reads costs nothing. */
export function vectorColumn(scope: Scope, recipe: VectorRecipe): VectorColumn {
  const { name, operation, size, fields, isNull = NEVER, gaps = [] } = recipe;
  const attribute = lazyEach(recipe.attribute ?? ((index) => ({ label: `${name}[${index}]`, fields })));
  const slot = lazyEach((index: number) => {
    const { label } = attribute(index);
    return scope.derive(operation ? `${operation}(${label})` : label, recipe.slot(index));
  });
  const nonZeros = lazy(recipe.nonZeros ?? (() => countNonZeros(range(size).map(slot))));
  const withoutZeros = (sparse: () => Expr): Storage => ({
    sparse,
    absent: (index) => both(sparse(), isZero(slot(index))),
  });
  const forms = {
    dense: DENSE,
    sparse: withoutZeros(() => ALWAYS),
    compressed: withoutZeros(lazy(() => scope.derive(`isSparse(${name})`, compressesToSparse(nonZeros(), size)))),
  };
  const storage = typeof recipe.storage === 'string' ? forms[recipe.storage] : recipe.storage;
  return { kind: 'vector', size, slot, attribute, nonZeros, storage, isNull, gaps, fields };
}

export function slotsOf(vector: VectorColumn): Expr[] {
  return range(vector.size).map(vector.slot);
}

/** A vector with a new number in each slot of `input`. By default it is stored as `input` is. */
export function mapSlots(
  scope: Scope,
  input: VectorColumn,
  recipe: Pick<VectorRecipe, 'name' | 'operation'> & Partial<VectorRecipe>,
  change: (value: Expr, index: number) => Expr,
): VectorColumn {
  const { size, fields, gaps, storage } = input;
  const attribute = (index: number): SlotAttribute => {
    const { label, fields } = input.attribute(index);
    return { label, fields };
  };
  const slot = (index: number): Expr => change(input.slot(index), index);
  return vectorColumn(scope, { size, fields, gaps, storage, attribute, slot, ...recipe });
}

/** The field that gets the credit for a slot: the only one that it depends on. */
export function creditOf({ fields }: SlotAttribute): string | undefined {
  return fields.length === 1 ? fields[0] : undefined;
}
