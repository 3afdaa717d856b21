// Every treatment in plain words.
import type { Scalar } from '../../shared/plan/expression';
import type { InvalidTreatment, MissingTreatment, OutlierTreatment } from '../../shared/plan/plan';
import type { Condition, FieldView } from '../../shared/session/views';
import { formatValue } from '../text/fields';
import type { Subject } from './subjects';

export type Treat = MissingTreatment['treat'] | InvalidTreatment['treat'] | OutlierTreatment['treat'];

/** The entry of a field's options that deals with each condition. */
export const PART_OF = { missing: 'missing', invalid: 'invalid', outlier: 'outliers' } as const;

const PHRASES: Record<Treat, string> = {
  asIs: 'Pass on unchanged',
  asValue: 'Replace with a value',
  asMean: 'Replace with the mean',
  asMedian: 'Replace with the median',
  asMode: 'Replace with the most frequent',
  asMin: 'Replace with the minimum',
  asMax: 'Replace with the maximum',
  asMissing: 'Treat as missing',
  asMissingValues: 'Treat as missing',
  asExtremeValues: 'Clamp to the bounds',
  returnInvalid: 'Reject the row',
};

const BRIEFS: Record<Treat, string> = {
  asIs: 'Passed on',
  asValue: 'Value',
  asMean: 'Mean',
  asMedian: 'Median',
  asMode: 'Mode',
  asMin: 'Min',
  asMax: 'Max',
  asMissing: 'As missing',
  asMissingValues: 'As missing',
  asExtremeValues: 'Clamped',
  returnInvalid: 'Rejected',
};

export const TREATS: Record<Condition, Treat[]> = {
  missing: ['asIs', 'asValue', 'asMean', 'asMedian', 'asMode', 'asMin', 'asMax', 'returnInvalid'],
  invalid: ['returnInvalid', 'asMissing', 'asValue', 'asIs'],
  outlier: ['asIs', 'asExtremeValues', 'asMissingValues'],
};

export function phraseOf(condition: Condition, treat: Treat): string {
  return condition === 'missing' && treat === 'asIs' ? 'Pass on as missing' : PHRASES[treat];
}

/** The choice of having no treatment of one's own. */
export function fallbackPhrase(condition: Condition, inherited: Treat | null | undefined): string {
  return inherited ? `Default: ${phraseOf(condition, inherited).toLowerCase()}` : 'As trained';
}

/** For a table cell: "Median 41". */
export function briefOf({ treat, value }: { treat?: Treat; value?: Scalar }): string {
  if (value === undefined) return BRIEFS[treat ?? 'asIs'];
  return treat === 'asValue' ? `→ ${formatValue(value)}` : `${BRIEFS[treat ?? 'asIs']} ${formatValue(value)}`;
}

const TRAINED_CLAUSES: Partial<Record<Treat, string>> = {
  asIs: 'is passed on as it is',
  asMissing: 'counts as missing',
  asMissingValues: 'counts as missing',
  asExtremeValues: 'is clamped to the bounds',
  returnInvalid: 'rejects its row',
};

/** What the source system does, as a sentence. */
export function explainTrained(condition: Condition, { trained }: FieldView): string {
  const treatment = trained[PART_OF[condition]] ?? { treat: condition === 'invalid' ? 'returnInvalid' : 'asIs' };
  const general = 'value' in treatment ? `becomes ${formatValue(treatment.value)}` : TRAINED_CLAUSES[treatment.treat];
  const clause = condition === 'outlier' ? general : (trained.explains?.[condition] ?? general);
  return `As trained, ${{ missing: 'a missing value', invalid: 'an invalid value', outlier: 'an extreme value' }[condition]} ${clause}.`;
}

/** Where a subject's treatment comes from. */
export function originOf({ own, inherited }: Subject, condition: Condition): 'own' | 'default' | 'trained' {
  const part = PART_OF[condition];
  return own[part]?.treat ? 'own' : inherited[part]?.treat ? 'default' : 'trained';
}
