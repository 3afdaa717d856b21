// What the Nodes of a classification tree predict.
import type { Target } from '../models/setting';
import type { Element } from '../xml/element';
import { nodesOf } from './tree-sum';

/** How far from 1 the probabilities that a file states may add up, through rounding. */
const ROUNDING = 1e-6;

export interface ClassLeaves {
  hasShares: boolean;
  /** Whether every Node's score is the first of its most probable classes. */
  winsByShare: boolean;
  addsUp: boolean;
  answers: (node: number) => boolean;
  winnerAt: (node: number) => number;
  shareAt: (node: number, position: number) => number;
}

export function classesOf(model: Element, target: Target): string[] {
  const { labels, shares } = nodesOf(model);
  const texts = new Set<string>();
  for (const listed of shares.values()) for (const { label } of listed) texts.add(label);
  return [...new Set([...texts, ...labels].map((text) => target.labelOf(text)))];
}

export function classLeaves(model: Element, target: Target, labels: string[]): ClassLeaves {
  const nodes = nodesOf(model);
  const positions = new Map(labels.map((label, position) => [label, position]));
  const positionOf = (text: string): number => positions.get(target.labelOf(text))!;
  const winners = Int32Array.from(nodes.score, (score) =>
    Number.isNaN(score) ? -1 : positionOf(nodes.labels[score]!),
  );
  const shares = new Map<number, number[]>();
  let [winsByShare, addsUp] = [true, true];

  for (const [node, listed] of nodes.shares) {
    const isStated = listed.every(({ probability }) => probability !== undefined);
    const total = isStated ? 1 : listed.reduce((sum, { count }) => sum + count, 0);
    if (total <= 0) continue;
    const row = labels.map(() => 0);
    let likeliest = positionOf(listed[0]!.label);
    for (const { label, count, probability } of listed) {
      const position = positionOf(label);
      row[position] = isStated ? probability! : count / total;
      if (row[position] > row[likeliest]!) likeliest = position;
    }
    if (winners[node] === -1) winners[node] = likeliest;
    winsByShare &&= row.indexOf(row[likeliest]!) === winners[node];
    addsUp &&= Math.abs(row.reduce((sum, share) => sum + share) - 1) <= ROUNDING;
    shares.set(node, row);
  }
  return {
    hasShares: shares.size > 0,
    winsByShare,
    addsUp,
    answers: (node) => winners[node] !== -1,
    winnerAt: (node) => winners[node]!,
    shareAt: (node, position) => shares.get(node)?.[position] ?? Number(winners[node] === position),
  };
}
