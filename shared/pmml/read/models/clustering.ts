// The nearest centre. Roots, and the adjustment for missing values, are the same for all centres and are left out.
import {
  all,
  argmax,
  call,
  coalesce,
  divide,
  indicator,
  isConstant,
  max,
  multiply,
  negate,
  not,
  subtract,
  sum,
} from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import type { Element } from '../xml/element';
import { exp } from './links';
import { onlyWhere } from './prediction';
import type { Prediction } from './prediction';
import type { Setting } from './setting';

const MEASURES = new Set(['euclidean', 'squaredEuclidean', 'chebychev', 'cityBlock', 'minkowski']);

const COMPARISONS: Record<string, (x: Expr, centre: number, field: Element) => Expr> = {
  absDiff: (x, centre) => call('abs', subtract(x, centre)),
  gaussSim: (x, centre, field) =>
    exp(divide(multiply(-Math.LN2, call('pow', subtract(x, centre), 2)), field.number('similarityScale') ** 2)),
  delta: (x, centre) => indicator(call('notEqual', x, centre)),
  equal: (x, centre) => indicator(call('equal', x, centre)),
};

function powerOf(measure: Element): number {
  if (measure.name !== 'minkowski') return measure.name.toLowerCase().endsWith('euclidean') ? 2 : 1;
  const power = measure.number('p-parameter');
  return power > 0 ? power : measure.invalid('The p-parameter is not above 0.');
}

export function readClustering(model: Element, { scope }: Setting): Prediction {
  const { work } = scope;
  model.choice('modelClass', ['centerBased']);
  const comparison = model.requiredChild('ComparisonMeasure');
  comparison.choice('kind', ['distance']);
  const measure = comparison.oneOf(MEASURES, 'measure');
  const power = powerOf(measure);
  const fields = model.some('ClusteringField').filter((field) => field.flag('isCenterField', true));
  const values = fields.map((field) => scope.number(field.required('field'), field));

  const clusters = model.some('Cluster');
  const labels = clusters.map((cluster, index) => cluster.optional('id') ?? String(index + 1));
  if (new Set(labels).size < labels.length) model.invalid('Two Clusters have the same id.');
  const nearness = clusters.map((cluster, position) => {
    const centre = cluster.requiredChild('Array').numbers();
    if (centre.length !== fields.length)
      cluster.invalid(`The Cluster has ${centre.length} coordinates for ${fields.length} fields.`);
    const terms = fields.map((field, index) => {
      const compare = (field.optional('compareFunction') ? field : comparison).pick(
        'compareFunction',
        COMPARISONS,
        'absDiff',
      );
      const gap = compare(values[index]!, centre[index]!, field);
      const term = multiply(field.optionalNumber('fieldWeight') ?? 1, power === 1 ? gap : call('pow', gap, power));
      return work.isAlwaysPresent(term) ? term : coalesce(term, 0);
    });
    return work.derive(`nearness(${labels[position]})`, negate(measure.name === 'chebychev' ? max(terms) : sum(terms)));
  });
  const absent = values.map((value) => work.isMissing(value));
  const prediction: Prediction = { kind: 'class', labels, winner: argmax(nearness) };
  return absent.some((test) => isConstant(test, false)) ? prediction : onlyWhere(work, not(all(absent)), prediction);
}
