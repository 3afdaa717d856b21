// A (feature, weight) table, scored as Hivemall's SQL does: the sum of weight × value, with `add_bias`.
import { LIMITS } from '../../limits';
import { call, indicator } from '../../plan/compose';
import type { Feature, Result } from '../../plan/plan';
import { InputError } from '../../problem';
import { counted } from '../../words';
import type { PlanBuilder } from '../builder/plan-builder';
import type { BuildContext, Source } from '../source';
import { missingAsZero } from '../xgboost/booster-input';
import { unhashed } from './hashed-names';
import { indexedSlots } from './indexed-slots';
import { ADDS_NOTHING, namedFeatures, splitFeature } from './named-features';

type Weights = ReadonlyMap<string, number>;

const BIAS = '0';
/** Hivemall's sigmoid rounds to float32, so it reaches 0.5 just below a sum of 0. */
const LOWEST_POSITIVE_SUM = -(2 ** -24);

const isIndex = (feature: string): boolean => /^[1-9]\d{0,9}$/.test(feature);

function indexedFeatures(plan: PlanBuilder, context: BuildContext, indices: number[]): Feature[] {
  if (indices.length === 0) return [];
  const count = indices.at(-1)! + 1;
  const slots = indexedSlots(plan, context, { count, readsSlotZero: false, explainsMissing: ADDS_NOTHING });
  return indices.map((index) => missingAsZero(plan, slots.feature(index)));
}

function build(table: Weights, bias: number, plan: PlanBuilder, context: BuildContext): Result {
  const { link } = context.model;
  if (!link) {
    throw new InputError({
      cause: 'A Hivemall linear table does not record its link, so it may be a classifier or a regression.',
      remedy: 'Set "link" to "sigmoid" for the probability of class 1, or to "identity" for a number.',
      need: { kind: 'link' },
    });
  }
  const byName = [...table.keys()].every(isIndex) ? unhashed(table, plan, context) : undefined;
  const names = [...(byName ?? table).keys()].filter((feature) => byName ?? !isIndex(feature));
  const indices = byName
    ? []
    : [...table.keys()]
        .filter(isIndex)
        .map(Number)
        .sort((a, b) => a - b);
  const weights = [...indices.map(String), ...names].map((feature) => (byName ?? table).get(feature)!);
  const margin = plan.linear({
    features: [...indexedFeatures(plan, context, indices), ...namedFeatures(plan, context, names)],
    outputs: [{ name: 'margin', base: bias, weights }],
    precision: 'float64',
    base: 'first',
  })[0]!;
  if (link === 'identity') return { kind: 'numbers', values: [margin] };
  const winner = indicator(call('greaterOrEqual', margin, LOWEST_POSITIVE_SUM));
  return { kind: 'classes', labels: ['0', '1'], probabilities: { link: 'logit', margin }, winner };
}

export function linearTableSource(rows: Weights): Source {
  const weights = new Map([...rows].filter(([feature]) => feature !== BIAS));
  const columns = new Set([...weights.keys()].map((feature) => splitFeature(feature).column)).size;
  if (columns > LIMITS.columns) {
    throw new InputError({
      cause: `The table has weights for ${counted(columns, 'column')}, which is past Modelport's limit of 100,000.`,
      remedy: 'Export only the largest weights, or train with L1 regularisation.',
    });
  }
  const hasIndices = [...weights.keys()].some(isIndex);
  return {
    summary: {
      format: 'hivemall',
      description: `Hivemall linear table, ${counted(weights.size, 'weight')}${rows.has(BIAS) ? ' and a bias' : ''}`,
      options: hasIndices ? ['link', 'names', 'firstIndex', 'hashBuckets'] : ['link'],
    },
    build: (plan, context) => build(weights, rows.get(BIAS) ?? 0, plan, context),
  };
}
