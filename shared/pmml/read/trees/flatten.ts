import type { Tree } from '../../../plan/plan';
import type { Branch } from './branches';

/** A tree's splits, with features numbered as in the FeatureTable, and the Node behind each leaf. */
export interface Skeleton extends Omit<Tree, 'output' | 'value'> {
  ends: Int32Array;
}

const UNANSWERED = -1;
const ANSWERED = -2;

/** Drops the ends that give no prediction. The rows that would reach them may go anywhere. */
export function answeredPart(branch: Branch, answers: (node: number) => boolean): Branch | undefined {
  if (typeof branch === 'number') return answers(branch) ? branch : undefined;
  const [left, right] = [answeredPart(branch.left, answers), answeredPart(branch.right, answers)];
  if (left === undefined || right === undefined) return left ?? right;
  return left === branch.left && right === branch.right ? branch : { ...branch, left, right };
}

/** Keeps only the splits that decide whether there is a prediction. */
export function unansweredPart(branch: Branch, answers: (node: number) => boolean): Branch {
  if (typeof branch === 'number') return answers(branch) ? ANSWERED : UNANSWERED;
  const [left, right] = [unansweredPart(branch.left, answers), unansweredPart(branch.right, answers)];
  return left === right ? left : { ...branch, left, right };
}

export const isUnanswered = (end: number): boolean => end === UNANSWERED;

/** `countOf` gives the number of training rows at an end, or NaN. */
export function flatten(root: Branch, countOf: (end: number) => number): Skeleton {
  const order = [root];
  for (const branch of order) if (typeof branch === 'object') order.push(branch.left, branch.right);
  const { length } = order;
  const [left, right] = [new Int32Array(length).fill(-1), new Int32Array(length).fill(-1)];
  const [feature, ends] = [new Int32Array(length), new Int32Array(length)];
  const [threshold, cover] = [new Float64Array(length), new Float64Array(length)];
  const missingLeft = new Uint8Array(length);
  const sets = new Map<number, number[]>();
  let next = 1;
  order.forEach((branch, node) => {
    if (typeof branch === 'number') {
      ends[node] = branch;
      return;
    }
    left[node] = next++;
    right[node] = next++;
    feature[node] = branch.operand.index;
    missingLeft[node] = Number(branch.missingLeft);
    if (branch.set) sets.set(node, branch.set);
    else threshold[node] = branch.cut;
  });
  for (let node = length - 1; node >= 0; node--) {
    cover[node] = left[node] === -1 ? countOf(ends[node]!) : cover[left[node]!]! + cover[right[node]!]!;
  }
  return { left, right, feature, threshold, sets, missingLeft, ends, ...(cover[0]! > 0 && { cover }) };
}
