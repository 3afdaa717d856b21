// Spark's vectors and matrices as they are saved, read into dense arrays.
import * as z from 'zod';

const NON_FINITE = new Map([
  ['NaN', NaN],
  ['Inf', Infinity],
  ['Infinity', Infinity],
  ['-Inf', -Infinity],
  ['-Infinity', -Infinity],
]);

/** More entries than this are a damaged size, not a model. */
const MOST_ENTRIES = 2 ** 27;

/** Any double, with those that JSON lacks spelled as strings. */
export const double = z
  .custom<number | string>((value) => typeof value === 'number' || NON_FINITE.has(value as string), 'expected a number')
  .transform((value) => (typeof value === 'number' ? value : NON_FINITE.get(value)!));

export const count = z.int().min(0).max(MOST_ENTRIES);

/** Parquet has no empty list that every reader tells from a null one. */
export function listOf<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);
}

export const savedVector = z
  .object({ type: z.literal([0, 1]), size: count.nullish(), indices: listOf(count), values: listOf(double) })
  .refine(
    ({ type, size, indices, values }) =>
      type === 1 || (indices.length === values.length && indices.every((index) => index < (size ?? 0))),
    'the indices of a sparse vector do not fit it',
  )
  .transform(({ type, size, indices, values }): Float64Array => {
    if (type === 1) return Float64Array.from(values);
    const dense = new Float64Array(size ?? 0);
    indices.forEach((index, entry) => (dense[index] = values[entry]!));
    return dense;
  });

const matrixParts = z.object({
  type: z.literal([0, 1]),
  numRows: count,
  numCols: count,
  colPtrs: listOf(count),
  rowIndices: listOf(count),
  values: listOf(double),
  isTransposed: z.boolean(),
});
type MatrixParts = z.infer<typeof matrixParts>;

/** Entries are stored line by line: a line is a column, or a row if the matrix is transposed. */
function linesOf({ numRows, numCols, isTransposed }: MatrixParts): [lines: number, length: number] {
  return isTransposed ? [numRows, numCols] : [numCols, numRows];
}

function isWhole(matrix: MatrixParts): boolean {
  const { type, colPtrs, rowIndices, values } = matrix;
  const [lines, length] = linesOf(matrix);
  if (lines * length > MOST_ENTRIES) return false;
  if (type === 1) return values.length === lines * length;
  return (
    colPtrs.length === lines + 1 &&
    colPtrs.every((start) => start <= values.length) &&
    rowIndices.length === values.length &&
    rowIndices.every((index) => index < length)
  );
}

function toRows(matrix: MatrixParts): Float64Array[] {
  const { type, colPtrs, rowIndices, values, isTransposed } = matrix;
  const rows = Array.from({ length: matrix.numRows }, () => new Float64Array(matrix.numCols));
  const [lines, length] = linesOf(matrix);
  for (let line = 0; line < lines; line++) {
    const [start, end] = type === 1 ? [line * length, (line + 1) * length] : [colPtrs[line]!, colPtrs[line + 1]!];
    for (let entry = start; entry < end; entry++) {
      const position = type === 1 ? entry - start : rowIndices[entry]!;
      if (isTransposed) rows[line]![position] = values[entry]!;
      else rows[position]![line] = values[entry]!;
    }
  }
  return rows;
}

/** A matrix as its rows. */
export const savedMatrix = matrixParts.refine(isWhole, 'the entries of a matrix do not fit it').transform(toRows);
