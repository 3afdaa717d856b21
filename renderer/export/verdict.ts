import type { ReadBack } from '../../shared/job/convert/read-back/read-back';
import { formatCount, formatNumber } from '../text/numbers';

export function verdictOf({ rows, agreeing, roundedApart, largestDifference, madeUpRows }: ReadBack): {
  headline: string;
  detail: string;
} {
  const headline = `${formatCount(agreeing)} of ${formatCount(rows)} ${madeUpRows ? 'made-up rows' : 'rows'} agree`;
  const sentences = [
    madeUpRows && 'With no dataset, the rows were made from the model’s levels and thresholds.',
    agreeing < rows &&
      `The others are near ties, which an engine’s double arithmetic tips the other way: row ${roundedApart.join(', ')}.`,
    `Largest difference from the preview: ${formatNumber(largestDifference)}.`,
  ];
  return { headline, detail: sentences.filter(Boolean).join(' ') };
}
