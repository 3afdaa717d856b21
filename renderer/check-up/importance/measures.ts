import type { Importance } from '../../../shared/inspect/importance';
import { capitalise } from '../../text/words';

/** In the order offered. */
const MEASURES = new Map<string, [title: string, about: string]>([
  ['total_gain', ['Total gain', 'How much a column’s splits reduced the training loss, all together.']],
  ['gain', ['Gain', 'How much one of a column’s splits reduced the training loss, on average.']],
  ['weight', ['Weight', 'How many splits test the column.']],
  ['total_cover', ['Total cover', 'The weight of the training rows that met a column’s splits, all together.']],
  ['cover', ['Cover', 'The weight of the training rows that met one of a column’s splits, on average.']],
  ['featureImportances', ['Importance', 'Spark’s featureImportances, added up by column.']],
]);
const ABOUT_COEFFICIENTS = 'The weight of each feature, in the units that the model receives.';

/** A model with coefficients for each class numbers them: "coefficients(2)". Of two classes, a lone set is the second's. */
export function measureTitle(measure: string, labels: string[] = []): string {
  const full = measure === 'coefficients' && labels.length === 2 ? 'coefficients(1)' : measure;
  const named = full.replace(/\((\d+)\)$/, (numbered, index: string) =>
    labels[Number(index)] === undefined ? numbered : ` of “${labels[Number(index)]}”`,
  );
  return MEASURES.get(measure)?.[0] ?? capitalise(named);
}

export function aboutMeasure(measure: string): string {
  return MEASURES.get(measure)?.[1] ?? ABOUT_COEFFICIENTS;
}

export function measuresOf(importance: Importance): string[] {
  const present = Object.keys(importance);
  return [...new Set([...[...MEASURES.keys()].filter((measure) => present.includes(measure)), ...present])];
}
