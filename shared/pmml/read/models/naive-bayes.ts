// Naive Bayes as a softmax over sums of logarithms. A missing input adds nothing.
import { call, coalesce, divide, lookup, max, subtract, sum } from '../../../plan/compose';
import type { Expr, Scalar } from '../../../plan/expression';
import { quote } from '../../../problem';
import { readFieldBody } from '../expressions/expression';
import { scalarOf } from '../fields/value';
import type { Element } from '../xml/element';
import type { Prediction } from './prediction';
import type { Setting } from './setting';

/** Stands for the logarithm of 0, which not every engine can read. */
const IMPOSSIBLE = -1e300;
const logarithm = (probability: number): number => (probability > 0 ? Math.log(probability) : IMPOSSIBLE);

function countsOf(parent: Element, { target }: Setting): Map<string, number> {
  const counts = parent.requiredChild('TargetValueCounts').all('TargetValueCount');
  return new Map(counts.map((count) => [target.labelOf(count.required('value')), count.number('count')]));
}

function gaussianTerms(input: Element, stats: Element, labels: string[], floor: number, setting: Setting): Expr[] {
  const x = setting.scope.number(input.required('fieldName'), input);
  const byLabel = new Map(
    stats.all('TargetValueStat').map((stat) => [setting.target.labelOf(stat.required('value')), stat]),
  );
  return labels.map((label) => {
    const stat = byLabel.get(label) ?? stats.invalid(`The class ${quote(label)} has no TargetValueStat.`);
    const normal = stat.requiredChild('GaussianDistribution');
    const variance = normal.number('variance');
    if (variance <= 0) normal.invalid('The variance is not above 0.');
    const exponent = divide(call('pow', subtract(x, normal.number('mean')), 2), 2 * variance);
    return coalesce(call('max', subtract(-Math.log(2 * Math.PI * variance) / 2, exponent), floor), 0);
  });
}

function countedTerms(input: Element, labels: string[], floor: number, setting: Setting): Expr[] {
  const { scope } = setting;
  const [name, binned] = [input.required('fieldName'), input.child('DerivedField')];
  const value = binned ? readFieldBody(binned, scope, `binned(${name})`) : scope.resolve(name, input);
  const pairs = input
    .all('PairCounts')
    .map((pair) => ({ level: scalarOf(pair.required('value'), value.type), counts: countsOf(pair, setting) }));
  return labels.map((label) => {
    const total = pairs.reduce((count, { counts }) => count + (counts.get(label) ?? 0), 0);
    const entries = pairs.flatMap(({ level, counts }): [Scalar, Scalar][] => {
      const count = counts.get(label);
      return level === undefined ? [] : [[level, count ? logarithm(count / total) : floor]];
    });
    return lookup(value.expr, entries, { otherwise: 0, ifMissing: 0 });
  });
}

export function readNaiveBayes(model: Element, setting: Setting): Prediction {
  const { scope } = setting;
  const priors = countsOf(model.requiredChild('BayesOutput'), setting);
  const labels = [...priors.keys()];
  if (!labels.length) model.invalid('The BayesOutput names no class.');
  const floor = logarithm(model.number('threshold'));
  const terms = model
    .requiredChild('BayesInputs')
    .all('BayesInput')
    .map((input) => {
      const stats = input.child('TargetValueStats');
      return stats ? gaussianTerms(input, stats, labels, floor, setting) : countedTerms(input, labels, floor, setting);
    });
  const scores = labels.map((label, index) =>
    scope.work.derive(
      `log likelihood(${label})`,
      sum([...terms.map((own) => own[index]!), logarithm(priors.get(label)!)]),
    ),
  );
  if (floor === IMPOSSIBLE)
    scope.reject(call('lessOrEqual', max(scores), IMPOSSIBLE), 'every class has a probability of 0');
  return { kind: 'class', labels, probabilities: { link: 'softmax', scores } };
}
