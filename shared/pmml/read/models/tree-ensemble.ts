// The usual ensemble, in which every row goes through every tree, becomes one Forest.
import { divide } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { defineDerivedFields } from '../expressions/expression';
import { innerScope } from '../fields/inputs';
import type { Scope } from '../fields/scope';
import { classesOf, classLeaves } from '../trees/class-leaves';
import type { Base } from '../trees/forest-draft';
import { nodesOf, TreeSum } from '../trees/tree-sum';
import type { Element } from '../xml/element';
import { ALWAYS } from '../xml/predicate';
import { onlyWhere, verbatim } from './prediction';
import type { Prediction } from './prediction';
import type { Segment, Segmentation } from './segments';
import type { Setting } from './setting';
import { numberLeaves } from './tree';

function scopeOf(tree: Element, outer: Scope): Scope {
  const scope = innerScope(outer, tree).inner();
  defineDerivedFields(scope, tree.child('LocalTransformations'));
  return scope;
}

/** What a tree of one leaf adds to every row. */
function constantOf({ model, weight }: Segment): number | undefined {
  const { score, predicate } = nodesOf(model);
  return score.length === 1 && predicate[0] === 0 && !Number.isNaN(score[0]) ? weight * score[0]! : undefined;
}

/** A single leaf at either end of a sum is the Forest's base. */
function splitBase(segments: Segment[]): { trees: Segment[]; base?: Base } {
  const [first, last] = [constantOf(segments[0]!), constantOf(segments.at(-1)!)];
  if (first !== undefined) return { trees: segments.slice(1), base: { value: first, added: 'first' } };
  return last === undefined
    ? { trees: segments }
    : { trees: segments.slice(0, -1), base: { value: last, added: 'last' } };
}

function readNumbers(
  { method, segments }: Segmentation,
  { scope, precision }: Setting,
  total: number,
): [Prediction, Expr] {
  const { work } = scope;
  const { trees, base } = splitBase(segments);
  const sum = new TreeSum(work, ['sum of trees']);
  for (const { model, weight } of trees) sum.add(model, scopeOf(model, scope), numberLeaves(model, weight));
  const { sums, answered } = sum.finish(precision, base);
  const value = method === 'sum' ? sums[0]! : divide(sums[0]!, total);
  return [{ kind: 'number', value: precision === 'float32' ? work.float32(value) : value }, answered];
}

function readClasses(
  { method, segments }: Segmentation,
  { scope, target }: Setting,
  total: number,
): [Prediction, Expr] {
  const labels = target.labelsWith([...new Set(segments.flatMap(({ model }) => classesOf(model, target)))]);
  if (!labels.length) segments[0]!.model.invalid('No Node of the trees has a score.');
  const sum = new TreeSum(
    scope.work,
    labels.map((label) => `${method === 'vote' ? 'votes' : 'sum of shares'}(${label})`),
  );
  let addsUp = true;
  for (const { model, weight } of segments) {
    const leaves = classLeaves(model, target, labels);
    const share =
      method === 'vote' ? (node: number, output: number) => Number(leaves.winnerAt(node) === output) : leaves.shareAt;
    addsUp &&= method === 'vote' || leaves.addsUp;
    sum.add(model, scopeOf(model, scope), {
      answers: leaves.answers,
      valueAt: (node, output) => weight * share(node, output),
    });
  }
  const { sums, answered } = sum.finish('float64');
  if (!addsUp)
    return [
      verbatim(
        labels,
        sums.map((score) => divide(score, total)),
        false,
      ),
      answered,
    ];
  return [{ kind: 'class', labels, probabilities: { link: 'share', scores: sums } }, answered];
}

/** Undefined where the segments must be read one by one. */
export function readTreeEnsemble(segmentation: Segmentation, setting: Setting): Prediction | undefined {
  const { method, segments, onMissing } = segmentation;
  const isPlain = ({ model, predicate }: Segment): boolean =>
    model.name === 'TreeModel' &&
    predicate === ALWAYS &&
    !model.child('Targets') &&
    model.flag('isScorable', true) &&
    model.optional('functionName') === setting.task;
  const methods = setting.task === 'regression' ? ['sum', 'average'] : ['average', 'vote'];
  if (!methods.includes(method) || !segments.every(isPlain)) return undefined;

  const total = segments.reduce((sum, { weight }) => sum + weight, 0);
  const [prediction, answered] = (setting.task === 'regression' ? readNumbers : readClasses)(
    segmentation,
    setting,
    total,
  );
  const goesOnWithout = onMissing === 'skipSegment' || (onMissing === 'continue' && method === 'vote');
  return goesOnWithout && answered.op !== 'constant' ? undefined : onlyWhere(setting.scope.work, answered, prediction);
}
