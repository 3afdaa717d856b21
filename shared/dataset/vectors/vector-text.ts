// Vectors written into one cell, as Hive and Spark print them.
import type { Cells, DataColumn } from '../dataset';
import { parseNumber } from '../numbers/parse-text';
import { SparseRows } from './sparse-rows';

type VectorKind = NonNullable<DataColumn['vector']>;

const SPARK_SPARSE = /^\((\d+),\s*\[([^\]]*)\],\s*\[([^\]]*)\]\)$/;
const BRACKETED = /^(?:\[(.*)\]|\{(.*)\}|WrappedArray\((.*)\))$/s;
const PAIR = /^(\d+):(.+)$/s;
const NULL = /^(?:null|\\N|None|nan)$/i;
const HIVE_SEPARATOR = '\x02';

function elementsOf(text: string): string[] {
  const bracketed = BRACKETED.exec(text);
  const inner = (bracketed ? (bracketed[1] ?? bracketed[2] ?? bracketed[3]!) : text).trim();
  if (inner === '') return [];
  const separator = [HIVE_SEPARATOR, ','].find((candidate) => inner.includes(candidate)) ?? /\s+/;
  return inner.split(separator).map((element) => element.trim().replace(/^(["'])(.*)\1$/s, '$2'));
}

/** Java's syntax, which allows a trailing `d` or `f`. */
function addValue(rows: SparseRows, row: number, index: number, text: string): void {
  const value = parseNumber(text.replace(/(?<=[\d.])[df]$/i, ''), '.');
  rows.add(row, index, value, Number.isNaN(value) && !NULL.test(text) ? text : undefined);
}

/** Adds an array of `index:value` strings, whose null elements are skipped. False if it is something else. */
export function addPairs(rows: SparseRows, row: number, elements: readonly (string | null | undefined)[]): boolean {
  return elements.every((element) => {
    if (typeof element !== 'string' || NULL.test(element)) return true;
    const pair = PAIR.exec(element);
    if (pair) addValue(rows, row, Number(pair[1]), pair[2]!);
    return pair !== null;
  });
}

function addVector(rows: SparseRows, row: number, text: string): boolean {
  const sparse = SPARK_SPARSE.exec(text);
  if (sparse) {
    const [indices, values] = [elementsOf(sparse[2]!), elementsOf(sparse[3]!)];
    rows.declareSize(Number(sparse[1]));
    return (
      indices.length === values.length &&
      addPairs(
        rows,
        row,
        indices.map((index, at) => `${index}:${values[at]}`),
      )
    );
  }
  if (text.includes(':')) return addPairs(rows, row, elementsOf(text));
  if (text !== '' && !BRACKETED.test(text) && !text.includes(HIVE_SEPARATOR)) return false;
  elementsOf(text).forEach((element, index) => addValue(rows, row, index, element));
  return true;
}

/** An empty cell is an empty array, as Hive writes one. */
export function vectorsOfTexts(length: number, cells: Pick<Cells, 'text'>): SparseRows {
  const rows = new SparseRows(length);
  for (let row = 0; row < length; row++) {
    const text = cells.text(row)?.trim() ?? '';
    if (!addVector(rows, row, text)) rows.spoil(row, `(no vector: ${text})`);
  }
  return rows;
}

/** A lone pair could be a time of day, so it proves nothing. */
function kindOf(text: string): VectorKind | 'lone pair' | 'empty' | undefined {
  if (SPARK_SPARSE.test(text)) return 'spark';
  const elements = elementsOf(text).filter((element) => !NULL.test(element));
  if (elements.length === 0) return 'empty';
  const marked = BRACKETED.test(text) || text.includes(HIVE_SEPARATOR);
  const isNumber = (element: string | undefined): boolean => /^[+-]?\.?\d[\d.e+-]*[df]?$|^NaN$/i.test(element ?? '');
  if (elements.every((element) => isNumber(PAIR.exec(element)?.[2]))) {
    return marked || elements.length > 1 ? 'index:value' : 'lone pair';
  }
  return marked && elements.every(isNumber) ? 'array' : undefined;
}

/** The kind of vector that most of a column's first cells hold, if they do. */
export function vectorKind(texts: readonly (string | null)[]): DataColumn['vector'] {
  const kinds = texts.map((text) => (text ? kindOf(text.trim()) : 'empty')).filter((kind) => kind !== 'empty');
  if (kinds.filter((kind) => kind === undefined).length * 2 >= kinds.length) return undefined;
  return (['index:value', 'spark', 'array'] as const).find((kind) => kinds.includes(kind));
}
