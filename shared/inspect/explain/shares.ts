import type { Forest } from '../../plan/plan';
import type { Sum } from './sums';

/**
 * Class scores over their total, as sums themselves. That is possible for one tree, and for a forest in which every
 * leaf shares out one vote: a decision tree and a random forest.
 */
export function asShares(scores: Sum[]): Sum[] | undefined {
  const forest = scores[0]!.terms[0]?.predictor;
  const classes = scores.length;
  if (forest?.kind !== 'forest' || forest.outputs.length !== classes) return undefined;
  const isOwnOutput = ({ constant, terms: [term, another] }: Sum, index: number): boolean =>
    !constant && !another && term?.predictor === forest && term.output === index && term.weight === 1;
  const { trees, outputs } = forest;
  const comeInSets = trees.every((tree, at) => tree.output === at % classes && !tree.repeatsSplits === !tree.output);
  if (!scores.every(isOwnOutput) || !comeInSets || outputs.some(({ base }) => base)) return undefined;

  const voters = trees.length / classes;
  const totals = Array.from({ length: voters }, (_, voter) => {
    const set = trees.slice(voter * classes, (voter + 1) * classes);
    return set[0]!.left.reduce((sums, left, node) => {
      sums[node] = left === -1 ? set.reduce((total, { value }) => total + value[node]!, 0) : 1;
      return sums;
    }, new Float64Array(set[0]!.left.length));
  });
  const isFit = (total: number): boolean => (voters === 1 ? total > 0 : Math.abs(total - 1) < 1e-12);
  if (!totals.every((sums) => sums.every(isFit))) return undefined;

  const predictor: Forest = {
    ...forest,
    trees: trees.map((tree, at) => ({
      ...tree,
      value: tree.value.map((leaf, node) => leaf / totals[Math.floor(at / classes)]![node]!),
    })),
  };
  return scores.map((_, output) => ({ constant: 0, terms: [{ predictor, output, weight: 1 / voters }] }));
}
