// Every tree as text or as JSON, one tree at a time.
import { shortest } from '../../float32';
import type { Plan, Tree } from '../../plan/plan';
import { outputNamer } from './output-titles';
import { grownTrees, nodesOf } from './tree-view';
import type { GrownTree, NodeView } from './tree-view';

const oneLine = (text: string): string => text.replace(/[\r\n]/g, ' ');

function lineOf({ branch, values, gain, cover }: NodeView, node: number): string {
  const way = branch
    ? `${branch.feature}: ${branch.condition}${branch.takesMissing ? ', or missing' : ''}`
    : 'all rows';
  const figures = Object.entries({ leaf: values?.join(' '), gain, cover }).filter(([, value]) => value !== undefined);
  const line = [`[${node}] ${way}`, ...figures.map(([name, value]) => `${name}=${value}`)].join('  ');
  return oneLine(line);
}

export function* textDump(plan: Plan): Generator<string> {
  const outputsOf = outputNamer(plan);
  for (const [index, grown] of grownTrees(plan).entries()) {
    const nodes = nodesOf(grown);
    const lines = [`Tree ${index + 1}, adds to ${oneLine(outputsOf(grown).join(', '))}`];
    for (const pending = [{ node: 0, depth: 0 }]; pending.length;) {
      const { node, depth } = pending.pop()!;
      const [left, right] = nodes[node]!.children ?? [];
      lines.push('  '.repeat(depth) + lineOf(nodes[node]!, node));
      if (left !== undefined) pending.push({ node: right!, depth: depth + 1 }, { node: left, depth: depth + 1 });
    }
    yield `${lines.join('\n')}\n\n`;
  }
}

function splitOf({ forest, copies }: GrownTree, node: number): object {
  const [tree] = copies as [Tree];
  const { label, levels } = forest.features[tree.feature[node]!]!;
  const set = tree.sets.get(node);
  const threshold = tree.threshold[node]!;
  const test = set
    ? { rightIfIn: levels ? set.flatMap((code) => levels[code] ?? []) : set }
    : forest.test === '<='
      ? { leftIfAtMost: threshold }
      : { leftIfBelow: forest.test === '<' ? threshold : shortest(threshold) };
  const [left, right] = [tree.left[node], tree.right[node]];
  return {
    feature: label,
    ...test,
    ...(!set && { levels }),
    left,
    right,
    missing: tree.missingLeft[node] ? left : right,
  };
}

/** JSON has no infinity, and null would lose its sign. */
const keepInfinite = (_: string, value: unknown): unknown =>
  value === Infinity || value === -Infinity ? String(value) : value;

export function* jsonDump(plan: Plan): Generator<string> {
  const outputsOf = outputNamer(plan);
  yield '[';
  for (const [index, grown] of grownTrees(plan).entries()) {
    const nodes = nodesOf(grown).map(({ values, gain, cover }, id) => ({
      id,
      ...(values ? { leaf: values } : splitOf(grown, id)),
      gain,
      cover,
    }));
    yield `${index ? ',' : ''}\n${JSON.stringify({ tree: index + 1, outputs: outputsOf(grown), nodes }, keepInfinite)}`;
  }
  yield '\n]\n';
}
