// What the analyst should know about how a booster is being used.
import type { Feature } from '../../plan/plan';
import { quote, quoteAll } from '../../problem';
import { counted } from '../../words';
import type { Observation } from '../built-model';
import type { Booster } from './booster';
import { roundsTo } from './booster-input';

/** `used` is the number of rounds that predictions use, if not all. */
export function roundsAfterBest({ model, bestRounds }: Booster, used?: number): Observation[] {
  const total = model.kind === 'trees' ? model.roundEnds.length : 0;
  if (bestRounds === undefined || bestRounds >= total) return [];
  const rounds = used ?? total;
  const history = `Training went on for ${counted(total - bestRounds, 'round')} after the best one, round ${bestRounds}.`;
  const use =
    rounds > bestRounds
      ? `Predictions use ${rounds === total ? 'all' : 'the first'} ${rounds} rounds, so the later trees count.`
      : `Predictions stop at round ${rounds}, so the later trees are left out.`;
  const remedy = { label: `Stop at round ${bestRounds}`, model: { rounds: bestRounds } };
  return [
    { code: 'rounds-after-best', message: `${history} ${use}`, fields: [], ...(rounds > bestRounds && { remedy }) },
  ];
}

/** For a booster whose missing value is 0. Leave indicators out: their zeros are meant to be missing. */
export function zeroIsMissing(features: readonly Feature[]): Observation {
  return {
    code: 'zero-is-missing',
    message:
      "The booster's missing value is 0, so it cannot tell a real zero from an empty cell. That is how it was " +
      'trained; only training it again with NaN as the missing value keeps the two apart.',
    fields: features.map((feature) => ({ name: feature.field ?? feature.label, when: roundsTo(feature, 0) })),
  };
}

/** For fields folded from bool columns. Their likely maker, `get_dummies`, turns a missing value into zeros. */
export function dummiesHideMissing(fields: readonly string[]): Observation {
  return {
    code: 'dummies-hide-missing',
    message:
      `A missing value of ${quoteAll(fields)} is passed to the booster as missing, but pandas' get_dummies makes its ` +
      'indicators 0. If they were made so, replace missing values with a level that has no indicator, or with "nan" ' +
      'if dummy_na was set.',
    fields: fields.map((name) => ({ name })),
    warn: true,
  };
}

/** For a field that has the empty text among its levels, as after `fillna("")`. */
export function emptyLevel(field: string): Observation {
  return {
    code: 'empty-level',
    message:
      `The booster knows the empty text as a level of ${quote(field)}, but an empty cell is read as missing. To score ` +
      'it as that level, list the levels with a name in its place, and replace missing values with that name.',
    fields: [{ name: field }],
    warn: true,
  };
}

export const OUT_OF_SPARK: Observation = {
  code: 'part-of-a-spark-model',
  message:
    'This booster is only a part of a saved Spark model. The rest holds its missing value, its thresholds and the ' +
    "stages before it, so predictions may differ from Spark's. Choose the whole folder that Spark saved.",
  fields: [],
  warn: true,
};
