import type { Cells } from '../../dataset/dataset';
import type { Result } from '../../plan/plan';
import { asType } from '../../plan/values';

/** The class that a cell names: by its label, by the same number, or by its index where the labels are words. */
function classFinder(labels: string[]): (text: string) => number {
  const numbers = labels.map((label) => asType(label, 'double'));
  const areWords = numbers.every((number) => number === undefined);
  return (text) => {
    const number = asType(text, 'double') as number | undefined;
    const found = [
      labels.indexOf(text),
      labels.indexOf(text.trim()),
      number === undefined ? -1 : numbers.indexOf(number),
    ];
    if (areWords && number !== undefined && number in labels) found.push(number);
    return found.find((index) => index >= 0) ?? NaN;
  };
}

/** The true answers in the form of predictions: numbers, or class indices. NaN where a cell gives none. */
export function truthOf(cells: Cells, result: Result): Float64Array {
  if (result.kind === 'numbers') return cells.numbers();
  const { codes, texts } = cells.coded();
  const classes = texts.map(classFinder(result.labels));
  const truth = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++) truth[row] = classes[codes[row]!] ?? NaN;
  return truth;
}

/** False where there is no prediction or no true answer. */
export function isWrong(predicted: number, actual: number): boolean {
  return predicted < actual || predicted > actual;
}
