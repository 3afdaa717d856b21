import type { ReadBack } from '../../shared/job/convert/read-back/read-back';
import { formatCount, formatNumber } from '../text/numbers';

const twoDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });
const percent = new Intl.NumberFormat('en', { style: 'percent', maximumSignificantDigits: 1 });
const LEAST_SHARE = 1e-8;

/** "0.38 in 754,321 (0.00005%)": by itself, the difference of a large number reads as a disagreement. */
function inProportion(difference: number, size: number): string {
  const amount = difference < 1e-4 ? difference.toExponential(1) : twoDigits.format(difference);
  if (!size) return amount;
  const share = difference / size;
  return `${amount} in ${formatNumber(size)} (${share < LEAST_SHARE ? 'under ' : ''}${percent.format(Math.max(share, LEAST_SHARE))})`;
}

function describeDifference({ rows, agreeing, largestDifference, sizeAtLargest }: ReadBack): string {
  if (!largestDifference) return 'No number differs from the preview.';
  const largest = inProportion(largestDifference, sizeAtLargest);
  return agreeing < rows
    ? `Largest difference from the preview: ${largest}.`
    : `Numbers differ from the preview only by rounding: at most ${largest}.`;
}

export function verdictOf(readBack: ReadBack): { headline: string; detail: string } {
  const { rows, agreeing, roundedApart, largestDifference, float32InDoubles, madeUpRows } = readBack;
  const headline = `${formatCount(agreeing)} of ${formatCount(rows)} ${madeUpRows ? 'made-up rows' : 'rows'} agree`;
  const sentences = [
    madeUpRows && 'With no dataset, the rows were made from the model’s levels and thresholds.',
    agreeing < rows &&
      `The others are near ties, which an engine’s double arithmetic tips the other way: row ${roundedApart.join(', ')}.`,
    describeDifference(readBack),
    float32InDoubles &&
      (largestDifference > 0 || agreeing < rows) &&
      'XGBoost adds in float32 and PMML engines in double; “Float32 arithmetic” removes that in JPMML.',
  ];
  return { headline, detail: sentences.filter(Boolean).join(' ') };
}
