// Scores a forest in WebAssembly, a block of rows at a time, with the plain scorer's results to the last bit.
import type { Forest } from '../../plan/plan';
import { finishSums, startSums } from '../predictors';
import type { Predict } from '../predictors';
import { BLOCK, kernelFor } from './kernel';
import { Program } from './program';

/** Rows are copied in and out several blocks at a time, as many as keep this many bytes in the processor's cache. */
const STRIP_BYTES = 256 * 1024;

export function fastForest(forest: Forest): Predict {
  const { image, rankings, trees, scratch } = new Program(forest);
  const Sums = forest.precision === 'float32' ? Float32Array : Float64Array;
  const width = forest.features.length + forest.outputs.length;
  const strip = BLOCK * Math.ceil(STRIP_BYTES / (8 * BLOCK * width));
  const valuesAt = image.reserve(8 * strip * forest.features.length, 64);
  const sumsAt = image.reserve(Sums.BYTES_PER_ELEMENT * strip * forest.outputs.length, 64);
  const memory = image.toMemory();
  const kernel = kernelFor(memory);
  const { rank, sets, twigs, forks, walk } = kernel;
  const addLeaves = Sums === Float32Array ? kernel.addLeaves32 : kernel.addLeaves64;
  const addPlaces = Sums === Float32Array ? kernel.addPlaces32 : kernel.addPlaces64;
  const values = new Float64Array(memory.buffer, valuesAt, strip * forest.features.length);
  const sums = new Sums(memory.buffer, sumsAt, strip * forest.outputs.length);

  /** `row` is the block's first, within the strip. */
  function addBlock(row: number): void {
    for (const { feature, search, searchBytes, tables, lines } of rankings.all) {
      rank(valuesAt + 8 * (strip * feature + row), search, searchBytes, tables, lines);
    }
    for (const tree of trees) {
      const total = sumsAt + Sums.BYTES_PER_ELEMENT * (strip * tree.output + row);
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
    for (let start = 0; start < length; start += strip) {
      // The rest of a short last block holds earlier rows, whose results are dropped.
      const rows = Math.min(strip, length - start);
      features.forEach((column, index) => values.set(column.subarray(start, start + rows), strip * index));
      results.forEach((result, index) => sums.fill(result[start]!, strip * index, strip * index + rows));
      for (let row = 0; row < rows; row += BLOCK) addBlock(row);
      results.forEach((result, index) => result.set(sums.subarray(strip * index, strip * index + rows), start));
    }
    return finishSums(forest, results);
  };
}
