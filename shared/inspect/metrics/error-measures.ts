// How far a predicted number is from the true one.

export const ERROR_MEASURES = ['signed', 'absolute', 'relative'] as const;
export type ErrorMeasure = (typeof ERROR_MEASURES)[number];

/** The column's name in exported predictions. */
export const ERROR_COLUMNS: Record<ErrorMeasure, string> = {
  signed: 'error',
  absolute: 'absolute error',
  relative: 'relative error',
};

/** NaN where there is none: either number is unknown, or the error is relative to a true 0. */
export function errorOf(measure: ErrorMeasure, predicted: number, actual: number): number {
  const error = predicted - actual;
  if (measure === 'relative') return actual === 0 ? NaN : error / Math.abs(actual);
  return measure === 'absolute' ? Math.abs(error) : error;
}
