// Scores a forest in WebAssembly, a block of rows at a time, with the plain scorer's results to the last bit.
import type { Forest } from '../../plan/plan';
import { finishSums, startSums } from '../predictors';
import type { Predict } from '../predictors';
import { BLOCK, kernelFor } from './kernel';
import { Program } from './program';

export function fastForest(forest: Forest): Predict {
  const { image, rankings, trees, scratch } = new Program(forest);
  const isSingle = forest.precision === 'float32';
  const sumBytes = BLOCK * (isSingle ? 4 : 8);
  const valuesAt = image.reserve(BLOCK * 8, 64);
  const sumsAt = image.reserve(sumBytes * forest.outputs.length, 64);
  const memory = image.toMemory();
  const kernel = kernelFor(memory);
  const { rank, sets, twigs, forks, walk } = kernel;
  const addLeaves = isSingle ? kernel.addLeaves32 : kernel.addLeaves64;
  const addPlaces = isSingle ? kernel.addPlaces32 : kernel.addPlaces64;
  const values = new Float64Array(memory.buffer, valuesAt, BLOCK);
  const sums = forest.outputs.map(
    (_, output) => new (isSingle ? Float32Array : Float64Array)(memory.buffer, sumsAt + sumBytes * output, BLOCK),
  );

  function addTrees(): void {
    for (const tree of trees) {
      const total = sumsAt + sumBytes * tree.output;
      if (tree.twigs > tree.sets) sets(tree.sets, tree.twigs);
      if (tree.root) {
        walk(tree.root, scratch);
        addPlaces(scratch, total);
        continue;
      }
      twigs(tree.twigs, tree.forks);
      if (tree.forksEnd > tree.forks) forks(tree.forks, tree.forksEnd);
      addLeaves(scratch, total, tree.values);
    }
  }

  return (features, length) => {
    const results = startSums(forest, length);
    for (let start = 0; start < length; start += BLOCK) {
      // The rest of a short last block holds the rows before it, whose results are dropped.
      const end = Math.min(length, start + BLOCK);
      for (const { feature, search, searchBytes, tables, lines } of rankings.all) {
        values.set(features[feature]!.subarray(start, end));
        rank(valuesAt, search, searchBytes, tables, lines);
      }
      results.forEach((result, output) => sums[output]!.fill(result[start]!));
      addTrees();
      results.forEach((result, output) => result.set(sums[output]!.subarray(0, end - start), start));
    }
    return finishSums(forest, results);
  };
}
