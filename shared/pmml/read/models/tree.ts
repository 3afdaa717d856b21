import { classLeaves, classesOf } from '../trees/class-leaves';
import { nodesOf, TreeSum } from '../trees/tree-sum';
import type { Leaves } from '../trees/tree-sum';
import type { Element } from '../xml/element';
import { onlyWhere, verbatim } from './prediction';
import type { ClassPrediction, Prediction } from './prediction';
import type { Setting } from './setting';

export function numberLeaves(model: Element, weight = 1): Leaves {
  const { score } = nodesOf(model);
  return { answers: (node) => !Number.isNaN(score[node]), valueAt: (node) => weight * score[node]! };
}

function readClassTree(model: Element, { scope, target, precision }: Setting): ClassPrediction {
  const labels = target.labelsWith(classesOf(model, target));
  if (!labels.length) model.invalid('No Node of the tree has a score.');
  const leaves = classLeaves(model, target, labels);
  const names = leaves.hasShares ? labels.map((label) => `share(${label})`) : [];
  const winnerOutput = names.length;
  const namesWinner = !leaves.hasShares || !leaves.winsByShare;
  const sum = new TreeSum(scope.work, namesWinner ? [...names, 'winner'] : names);
  sum.add(model, scope, {
    answers: leaves.answers,
    valueAt: (node, output) => (output === winnerOutput ? leaves.winnerAt(node) : leaves.shareAt(node, output)),
  });
  const { sums, answered } = sum.finish(precision);
  const shares = leaves.hasShares
    ? verbatim(labels, sums.slice(0, labels.length), leaves.addsUp)
    : { kind: 'class' as const, labels };
  return onlyWhere(scope.work, answered, { ...shares, winner: sums[winnerOutput] });
}

export function readTree(model: Element, setting: Setting): Prediction {
  if (setting.task !== 'regression') return readClassTree(model, setting);
  const { scope, precision } = setting;
  const sum = new TreeSum(scope.work, ['tree']);
  sum.add(model, scope, numberLeaves(model));
  const { sums, answered } = sum.finish(precision);
  return onlyWhere(scope.work, answered, { kind: 'number', value: sums[0]! });
}
