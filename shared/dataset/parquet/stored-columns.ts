// A Parquet column's decoded values, as cells.
import type { SchemaTree } from 'hyparquet';
import { shortest } from '../../float32';
import { cellsOfNumbers, cellsOfTexts } from '../cells/cells';
import type { Cells, DataColumn, VectorCells } from '../dataset';
import type { StyledColumn } from '../numbers/number-style';
import { textOfValue } from '../table/value-text';
import { SparseRows } from '../vectors/sparse-rows';
import { addPairs } from '../vectors/vector-text';
import { digitsOf, storeDecimals } from './decimals';

/** One column of one row group. Numbers are unboxed, which takes a third of the memory. */
export type StoredValues = Float64Array | unknown[];

interface SparkVector {
  type: number;
  size?: number | null;
  indices?: number[] | null;
  values?: (number | null)[] | null;
}

const NUMBER_TYPES = new Map<string | undefined, DataColumn['type']>([
  ['BOOLEAN', 'boolean'],
  ['INT32', 'integer'],
  ['INT64', 'integer'],
  ['FLOAT', 'float'],
  ['DOUBLE', 'double'],
]);

function scalarType({ element }: SchemaTree): DataColumn['type'] {
  const annotation = element.converted_type ?? element.logical_type?.type ?? '';
  if (annotation === 'DECIMAL') return element.scale ? 'double' : 'integer';
  if (annotation === 'FLOAT16') return 'float';
  return /^(DATE|TIMESTAMP)/.test(annotation) ? 'string' : (NUMBER_TYPES.get(element.type) ?? 'string');
}

export function describeStored(tree: SchemaTree): DataColumn {
  const { name, converted_type, logical_type } = tree.element;
  if (tree.children.length === 0) {
    const digits = digitsOf(tree.element);
    return { name, type: scalarType(tree), ...(digits && { digits }) };
  }
  if (tree.children.map(({ element }) => element.name).join() === 'type,size,indices,values') {
    return { name, type: 'string', vector: 'spark' };
  }
  const repeated = (converted_type ?? logical_type?.type) === 'LIST' ? tree.children[0] : undefined;
  const item = repeated?.children.length === 1 ? repeated.children[0] : repeated;
  if (!item || item.children.length > 0) return { name, type: 'string' };
  return { name, type: 'string', vector: scalarType(item) === 'string' ? 'index:value' : 'array' };
}

export function storeValues({ type, digits }: DataColumn, pages: ArrayLike<unknown>[]): StoredValues {
  if (digits) return storeDecimals(pages, digits.scale);
  const length = pages.reduce((sum, page) => sum + page.length, 0);
  // A 64-bit key keeps all its digits.
  const isExact = (value: unknown): boolean => typeof value !== 'bigint' || Number.isSafeInteger(Number(value));
  const unboxed =
    type !== 'string' && pages.every((page) => type !== 'integer' || Array.prototype.every.call(page, isExact));
  const values: StoredValues = unboxed ? new Float64Array(length) : new Array<unknown>(length);
  let row = 0;
  for (const page of pages) {
    for (let at = 0; at < page.length; at++) values[row++] = unboxed ? Number(page[at] ?? NaN) : page[at];
  }
  return values;
}

function spellingOf({ type, digits }: DataColumn): (value: number) => string {
  if (digits) return (value) => value.toFixed(digits.scale);
  if (type === 'boolean') return (value) => String(value === 1);
  return type === 'float' ? (value) => String(shortest(value)) : String;
}

export function storedCells(column: DataColumn, values: StoredValues, styled: StyledColumn): Cells {
  // Only text has a style. A long number that is kept as text has a point, whatever the other columns have.
  if (Array.isArray(values))
    return cellsOfTexts(values.map(textOfValue), column.type === 'string' ? styled : undefined);
  const spell = spellingOf(column);
  return cellsOfNumbers(values, (row) => (Number.isNaN(values[row]) ? null : spell(values[row]!)));
}

function addDense(rows: SparseRows, row: number, values: readonly unknown[]): void {
  values.forEach((value, index) => rows.add(row, index, Number(value ?? NaN)));
}

function addSparkVector(rows: SparseRows, row: number, { type, size, indices, values }: SparkVector): void {
  const dense = type === 1;
  rows.declareSize((dense ? values?.length : size) ?? 0);
  if (dense) addDense(rows, row, values ?? []);
  else indices?.forEach((index, at) => rows.add(row, index, values?.[at] ?? NaN));
}

/** Undefined for a column of text, whose vectors are read from that. */
export function storedVectors({ vector }: DataColumn, values: StoredValues): VectorCells | undefined {
  if (!vector) return undefined;
  const rows = new SparseRows(values.length);
  values.forEach((value: unknown, row: number) => {
    if (value === null || value === undefined) rows.spoil(row);
    else if (vector === 'spark') addSparkVector(rows, row, value as SparkVector);
    else if (vector === 'array') addDense(rows, row, value as unknown[]);
    else if (!addPairs(rows, row, value as string[])) rows.spoil(row, `(no vector: ${textOfValue(value)})`);
  });
  return rows;
}
