// Restates a Plan's result and rejections as one RegressionModel, which closes the document's chain of models.
import {
  any,
  argmax,
  call,
  divide,
  indicator,
  isMissing,
  isTrue,
  max,
  not,
  sigmoid,
  subtract,
  sum,
  when,
} from '../../plan/compose';
import type { Expr } from '../../plan/expression';
import { resultColumns } from '../../plan/plan';
import type { Classification, Plan, Probabilities, Regression } from '../../plan/plan';

export const CLASS_INDEX = 'classIndex';

/** PMML4S's softmax overflows a little beyond this. */
const LARGEST_SAFE_SCORE = 700;

export interface Table {
  category?: string;
  terms: [value: Expr, coefficient: number][];
}

export type Output = { name: string } & (
  | { feature: 'predictedValue' }
  | { feature: 'probability'; category: string }
  | { feature: 'transformedValue'; value: Expr }
);

export interface Closing {
  labels?: string[];
  normalization: 'none' | 'logit' | 'softmax' | 'simplemax';
  tables: Table[];
  /** 0, or missing where the row is rejected. Added to a table, it leaves the row with no prediction. */
  gate?: Expr;
  outputs: Output[];
}

export interface ClosingTools {
  /** Gives a value a name of its own. */
  derive(name: string, value: Expr): Expr;
  /** A bound on a value's size, or Infinity. */
  sizeOf(value: Expr): number;
}

function gateOf(plan: Plan, tools: ClosingTools, needed: Expr[] = []): Expr | undefined {
  const tests = [...plan.rejections.map((rejection) => isTrue(rejection.when)), ...needed.map(isMissing)];
  return tests.length ? tools.derive('zeroUnlessRejected', when(not(any(tests)), 0)) : undefined;
}

const gated = (value: Expr, gate: Expr | undefined): Expr => (gate ? call('+', value, gate) : value);

function closeRegression(plan: Plan, result: Regression, tools: ClosingTools): Closing {
  const { predictions } = resultColumns(result);
  const values = result.values.map((value, index) => tools.derive(`value(${predictions[index]})`, value));
  const tables: Table[] = [{ terms: [[values[0]!, 1]] }];
  if (values.length === 1) {
    return {
      normalization: 'none',
      tables,
      gate: gateOf(plan, tools),
      outputs: [{ name: predictions[0]!, feature: 'predictedValue' }],
    };
  }
  const gate = gateOf(plan, tools, values);
  const outputs = values.map((value, index): Output => {
    const name = predictions[index]!;
    return { name, feature: 'transformedValue', value: tools.derive(`accepted(${name})`, gated(value, gate)) };
  });
  return { normalization: 'none', tables, gate, outputs };
}

/** Scores whose exponentials cannot overflow. */
function safeScores(scores: Expr[], labels: string[], tools: ClosingTools): Expr[] {
  const named = scores.map((score, index) => tools.derive(`score(${labels[index]})`, score));
  if (named.every((score) => tools.sizeOf(score) <= LARGEST_SAFE_SCORE)) return named;
  const largest = tools.derive('largestScore', max(named));
  return named.map((score, index) => tools.derive(`shifted(${labels[index]})`, subtract(score, largest)));
}

/** The usual form: the engine turns scores into probabilities and takes the first of the most probable classes. */
function closeByScores(plan: Plan, result: Classification, probabilities: Probabilities, tools: ClosingTools): Closing {
  const { labels } = result;
  const outputs: Output[] = [
    { name: 'prediction', feature: 'predictedValue' },
    ...resultColumns(result).probabilities.map((name, index): Output => ({
      name,
      feature: 'probability',
      category: labels[index]!,
    })),
  ];
  const common = { labels, gate: gateOf(plan, tools), outputs };
  if (probabilities.link === 'logit') {
    // A tie goes to the first table, so that is class 0, with the margin negated.
    const tables: Table[] = [
      { category: labels[0], terms: [[tools.derive('margin', probabilities.margin), -1]] },
      { category: labels[1], terms: [] },
    ];
    return { ...common, normalization: 'logit', tables };
  }
  const isSoftmax = probabilities.link === 'softmax';
  const scores = isSoftmax ? safeScores(probabilities.scores, labels, tools) : probabilities.scores;
  const tables = scores.map((score, index): Table => ({
    category: labels[index],
    terms: [[tools.derive(`score(${labels[index]})`, score), 1]],
  }));
  return { ...common, normalization: isSoftmax ? 'softmax' : 'simplemax', tables };
}

function probabilityValues({ labels, probabilities }: Classification, tools: ClosingTools): Expr[] {
  if (!probabilities) return [];
  const named = (stem: string) => (value: Expr, index: number) => tools.derive(`${stem}(${labels[index]})`, value);
  if (probabilities.link === 'logit') {
    const second = named('share')(sigmoid(probabilities.margin), 1);
    return [named('share')(subtract(1, second), 0), second];
  }
  const { link, scores } = probabilities;
  const weights = (
    link === 'share' ? scores : safeScores(scores, labels, tools).map((score) => call('exp', score))
  ).map(named('weight'));
  const total = tools.derive('totalWeight', sum(weights));
  return weights.map((weight) => divide(weight, total)).map(named('share'));
}

/** Where the class is not simply the most probable one, the tables only name it, and the probabilities are computed. */
function closeByWinner(plan: Plan, result: Classification, keepClassIndex: boolean, tools: ClosingTools): Closing {
  const { labels } = result;
  const probabilities = probabilityValues(result, tools);
  const winner = tools.derive('winner', result.winner ?? argmax(probabilities));
  const computed = resultColumns(result).probabilities.map((name, index): [string, Expr] => [
    name,
    probabilities[index]!,
  ]);
  if (keepClassIndex) computed.push([CLASS_INDEX, winner]);
  const gate = gateOf(plan, tools, computed.length ? [winner, ...probabilities] : []);
  return {
    labels,
    normalization: 'simplemax',
    tables: labels.map((category, index) => ({
      category,
      terms: [[tools.derive(`wins(${category})`, indicator(call('equal', winner, index))), 1]],
    })),
    gate,
    outputs: [
      { name: 'prediction', feature: 'predictedValue' },
      ...computed.map(([name, value]): Output => ({
        name,
        feature: 'transformedValue',
        value: tools.derive(`accepted(${name})`, gated(value, gate)),
      })),
    ],
  };
}

export function closingOf(plan: Plan, keepClassIndex: boolean, tools: ClosingTools): Closing {
  const { result } = plan;
  if (result.kind === 'numbers') return closeRegression(plan, result, tools);
  return result.probabilities && !result.winner && !keepClassIndex
    ? closeByScores(plan, result, result.probabilities, tools)
    : closeByWinner(plan, result, keepClassIndex, tools);
}
