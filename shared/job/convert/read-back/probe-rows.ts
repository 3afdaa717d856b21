// Made-up rows for proving a PMML file when there is no dataset.
import { cellsOfTexts } from '../../../dataset/cells/cells';
import type { Cells } from '../../../dataset/dataset';
import type { InputField, Plan } from '../../../plan/plan';
import { doubleAbove, lastLeft } from '../../../plan/thresholds';

export const PROBE_ROWS = 500;
const MOST_EDGES = 200;

/** For each input, the numbers on both sides of its splits, where a wrong threshold would show. */
function splitEdges({ steps }: Plan): Map<string, number[]> {
  const edges = new Map<string, number[]>();
  for (const forest of steps.filter((step) => step.kind === 'forest')) {
    for (const tree of forest.trees) {
      tree.left.forEach((left, node) => {
        const field = left === -1 || tree.sets.has(node) ? undefined : forest.features[tree.feature[node]!]!.field;
        if (field === undefined) return;
        const known = edges.get(field) ?? edges.set(field, []).get(field)!;
        if (known.length >= MOST_EDGES) return;
        const last = lastLeft(forest.test, tree.threshold[node]!);
        if (Math.abs(last) < 2 ** 31) known.push(last, doubleAbove(last));
      });
    }
  }
  return edges;
}

function candidates({ type, levels, range }: InputField, edges: number[] = []): string[] {
  if (levels) return levels.map(String);
  if (type === 'boolean') return ['true', 'false'];
  if (type === 'string') return ['a', 'Two words'];
  const numbers = [0, 1, 2, ...edges, ...(range ?? [null]).flatMap((bound) => bound ?? [])];
  return numbers.map((number) => String(type === 'integer' ? Math.round(number) : number));
}

/** A column for each of the Plan's inputs, the same every time. Every fourth row has missing cells. */
export function probeColumns(plan: Plan): Map<string, Cells> {
  const edges = splitEdges(plan);
  let state = 1;
  const below = (count: number): number => (state = (state * 48271) % 0x7fffffff) % count;
  return new Map(
    plan.inputs.map((field) => {
      const texts = candidates(field, edges.get(field.name));
      const cell = (_: unknown, row: number): string | null =>
        row % 4 === 3 && below(4) === 0 ? null : texts[below(texts.length)]!;
      return [field.name, cellsOfTexts(Array.from({ length: PROBE_ROWS }, cell))];
    }),
  );
}
