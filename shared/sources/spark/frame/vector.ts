// A vector column: an expression for each slot that is asked for, and for how Spark stores the row.
import { call, isIn, sum, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { ALWAYS, both, NEVER } from './column';
import type { Indexed } from './column';
import { lazy, lazyEach, range } from './lazy';
import type { Scope } from './scope';

export interface SlotAttribute {
  /** What the analyst calls the slot: "age", "sex=F". */
  label: string;
  /** The input fields that it is computed from. */
  fields: string[];
  /** Its name in Spark's metadata, where it has one. */
  name?: string;
  /** The names of its codes, where Spark's metadata calls it nominal. */
  levels?: string[];
  indexed?: Indexed;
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
  fields: string[];
}

export interface VectorRecipe
  extends
    Pick<VectorColumn, 'size' | 'slot' | 'fields'>,
    Partial<Pick<VectorColumn, 'attribute' | 'nonZeros' | 'isNull'>> {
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
  const { name, operation, size, fields, isNull = NEVER } = recipe;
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
  return { kind: 'vector', size, slot, attribute, nonZeros, storage, isNull, fields };
}

export function slotsOf(vector: VectorColumn): Expr[] {
  return range(vector.size).map(vector.slot);
}
