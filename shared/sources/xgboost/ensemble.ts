// Puts a booster together from what either kind of file stores, checking that the parts fit.
import { LIMITS } from '../../limits';
import { withCommas } from '../../words';
import type { Booster, Coefficients, Trees } from './booster';
import { damaged } from './damage';
import { checkedTrees, isIrregular } from './stored-tree';
import type { StoredTree } from './stored-tree';

export interface StoredEnsemble {
  trees: StoredTree[];
  /** The output of each tree. */
  groups: ArrayLike<number>;
  /** It may stop before the last tree. */
  weights?: ArrayLike<number>;
  /** Recorded from 1.6. */
  parallelTrees?: number;
  /** Recorded from 2.0: the first tree of each round, and then the number of trees. */
  roundStarts?: ArrayLike<number>;
}

export type Attributes = Pick<ReadonlyMap<string, string>, 'get'>;

export function outputCount(classes: number, targets: number): number {
  const count = Math.max(classes, targets, 1);
  if (count > LIMITS.columns) throw damaged(`it claims ${withCommas(count)} outputs`);
  return count;
}

function countIn(attributes: Attributes, key: string): number | undefined {
  const text = attributes.get(key) ?? '';
  return /^\d+$/.test(text) ? Number(text) : undefined;
}

/** A number among the settings that the scikit-learn wrapper of 1.x stores as JSON, or NaN. */
function wrapperSetting(attributes: Attributes, key: string): number {
  return Number(new RegExp(`"${key}": ?([-+.\\deE]+)`).exec(attributes.get('scikit_learn') ?? '')?.[1]);
}

/** Early files leave `num_parallel_tree` out, but the order of the classes or the attributes give it away. */
function inferParallelTrees({ groups }: StoredEnsemble, outputs: number, attributes: Attributes): number {
  if (outputs > 1) return Math.max(1, Array.from(groups).indexOf(1));
  const perRound =
    Number(countIn(attributes, 'best_ntree_limit')) / (Number(countIn(attributes, 'best_iteration')) + 1);
  if (Number.isInteger(perRound) && perRound > 0) return perRound;
  return Math.max(1, Math.floor(wrapperSetting(attributes, 'num_parallel_tree')) || 1);
}

/** Counted in stored trees. */
function roundEnds(stored: StoredEnsemble, outputs: number, attributes: Attributes): number[] {
  const total = stored.trees.length;
  if (stored.roundStarts?.length) {
    const starts = Array.from(stored.roundStarts);
    const rising = starts.every((start, round) => Number.isInteger(start) && start >= (starts[round - 1] ?? 0));
    if (!rising || starts.at(-1) !== total) throw damaged(`its rounds do not add up to its ${total} trees`);
    return starts.slice(1);
  }
  const parallel = stored.parallelTrees || inferParallelTrees(stored, outputs, attributes);
  const perRound = parallel * (stored.trees[0]?.width === 1 ? outputs : 1);
  return Array.from({ length: Math.ceil(total / perRound) }, (_, round) => Math.min(total, (round + 1) * perRound));
}

function dartWeights({ trees, weights }: StoredEnsemble): number[] | undefined {
  if (!weights?.length) return undefined;
  const known = Array.from(weights, Math.fround);
  if (known.length > trees.length || !known.every(Number.isFinite))
    throw damaged('its dart weights do not fit its trees');
  return trees.flatMap(({ width }, id) => Array<number>(width).fill(known[id] ?? 1));
}

export function assembleTrees(stored: StoredEnsemble, outputs: number, attributes: Attributes): Trees {
  const listed = [0];
  const trees = stored.trees.flatMap((tree, id) => {
    const output = stored.groups[id]!;
    if (!Number.isInteger(output) || output < 0 || output + tree.width > outputs) {
      throw damaged(`tree ${id} adds to an output that the model does not have`);
    }
    listed.push(listed[id]! + tree.width);
    return checkedTrees(tree, id, output);
  });
  if (trees.length > 0 && trees.length < outputs) throw damaged(`it has ${outputs} outputs but fewer trees`);
  return {
    kind: 'trees',
    trees,
    roundEnds: roundEnds(stored, outputs, attributes).map((end) => listed[end]!),
    weights: dartWeights(stored),
    irregular: stored.trees.some(isIrregular),
  };
}

export function assembleCoefficients(stored: ArrayLike<number>, slots: number, outputs: number): Coefficients {
  if (stored.length !== (slots + 1) * outputs) {
    throw damaged(`its ${stored.length} weights do not fit ${slots} features and ${outputs} outputs`);
  }
  const all = Float32Array.from(stored);
  if (!all.every(Number.isFinite)) throw damaged('one of its weights is not a finite number');
  return { kind: 'linear', weights: all.subarray(0, -outputs), biases: all.subarray(-outputs) };
}

/** What the attributes say about how to predict. */
export function settingsIn(attributes: Attributes, model: Booster['model']): Pick<Booster, 'bestRounds' | 'missing'> {
  const best = countIn(attributes, 'best_iteration');
  const missing = wrapperSetting(attributes, 'missing');
  // A linear booster keeps only its last state, so its best iteration means nothing.
  const hasBest = model.kind === 'trees' && best !== undefined && best < model.roundEnds.length;
  return { ...(hasBest && { bestRounds: best + 1 }), ...(Number.isFinite(missing) && { missing }) };
}

/** Checks that no tree reads past the features that the model declares. */
export function checkedSlotCount(model: Booster['model'], declared: number): number {
  let needed = 0;
  for (const { left, feature } of model.kind === 'trees' ? model.trees : []) {
    left.forEach((child, node) => (needed = child < 0 ? needed : Math.max(needed, feature[node]! + 1)));
  }
  // Some early trainers left the count at 0.
  if (declared > 0 && needed > declared) throw damaged(`a tree splits feature ${needed - 1} of only ${declared}`);
  return declared || needed;
}
