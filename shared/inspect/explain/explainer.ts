import type { Feature, Predictor } from '../../plan/plan';
import { UniqueNames } from '../../plan/unique-names';
import type { Scores, TreatedColumn } from '../../score/scores';
import type { BuiltModel } from '../../sources/built-model';
import { scorerFor } from '../scorer-for';
import { marginsOf } from './margins';
import type { Margins } from './margins';
import type { Term } from './sums';
import { addTreeShap } from './tree-shap';

export interface Explainer {
  /** What gets the credit: every field, and then each feature that is made of several. */
  subjects: string[];
  /** `contribution(SUBJECT)` for each, and last `contribution(base)`. */
  names: string[];
  /** What a row's contributions add up to. */
  scale: Margins['scale'];
  /** A column for each of `names`. A rejected row is 0 in all of them. */
  explain(columns: readonly TreatedColumn[], scores: Scores): Float64Array[];
}

export const subjectOf = ({ field, label }: Feature): string => field ?? label;

/** Adds one term's contributions for some rows, and returns what it adds to their base. */
function addTerm(term: Term, values: Float64Array[], into: Float64Array[], rows: number[]): number {
  const { predictor, output, weight: scale } = term;
  let base = predictor.outputs[output]!.base * scale;
  if (predictor.kind === 'forest') {
    const request = { test: predictor.test, values, into, rows, scale };
    for (const tree of predictor.trees) if (tree.output === output) base += addTreeShap(tree, request);
    return base;
  }
  predictor.outputs[output]!.weights.forEach((weight, feature) => {
    if (weight) for (const row of rows) into[feature]![row]! += scale * weight * values[feature]![row]!;
  });
  return base;
}

/** SHAP values of trees and the terms of weighted sums. Throws an InputError for a model that has no exact ones. */
export function explainer({ plan, fields }: Pick<BuiltModel, 'plan' | 'fields'>): Explainer {
  const { sums, scale } = marginsOf(plan);
  const predictors = new Set<Predictor>(sums.flatMap(({ terms }) => terms.map(({ predictor }) => predictor)));
  const features = [...predictors].flatMap((predictor) => predictor.features);
  const subjects = [...new Set([...fields.map(({ field }) => field.name), ...features.map(subjectOf)])];
  const positions = new Map(subjects.map((subject, position) => [subject, position]));
  const unique = new UniqueNames(['contribution(base)']);
  const names = [...subjects.map((subject) => unique.claim(`contribution(${subject})`)), 'contribution(base)'];
  const fed = features.map(({ value }) => value);
  const scorer = scorerFor(plan, fed);

  function explain(columns: readonly TreatedColumn[], { length, predictions, problems }: Scores): Float64Array[] {
    const evaluate = scorer.run(columns, length);
    const values = new Map(features.map((feature) => [feature, evaluate(feature.value) as Float64Array]));
    const contributions = names.map(() => new Float64Array(length));
    const groups = sums.map((): number[] => []);
    for (let row = 0; row < length; row++) {
      if (!problems.has(row)) groups[sums.length > 1 ? predictions[0]![row]! : 0]!.push(row);
    }
    groups.forEach((rows, index) => {
      if (!rows.length) return;
      let base = sums[index]!.constant;
      for (const term of sums[index]!.terms) {
        const own = term.predictor.features;
        const into = own.map((feature) => contributions[positions.get(subjectOf(feature))!]!);
        const inputs = own.map((feature) => values.get(feature)!);
        base += addTerm(term, inputs, into, rows);
      }
      for (const row of rows) contributions[subjects.length]![row] = base;
    });
    return contributions;
  }

  return { subjects, names, scale, explain };
}
