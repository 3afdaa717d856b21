import { scorerFor } from '../../inspect/scorer-for';
import { outputNamer } from '../../inspect/trees/output-titles';
import { grownTrees, nodesOf, pathThrough } from '../../inspect/trees/tree-view';
import type { Watch } from '../../progress';
import type { Project } from '../../project/project';
import type { Session } from '../session';
import { oneRow } from './one-row';
import type { TreeView } from './views';

interface TreeRequest {
  project: Project;
  index: number;
  row?: number;
}

export async function treeOf(session: Session, request: TreeRequest, watch: Watch): Promise<TreeView> {
  const { project, row } = request;
  const { plan } = (await session.job(project, watch)).built;
  const trees = grownTrees(plan);
  const index = Math.min(request.index, trees.length - 1);
  const tree = trees[index];
  if (!tree) return { count: 0, index: 0, outputs: [], nodes: [] };
  const view = { count: trees.length, index, outputs: outputNamer(plan)(tree), nodes: nodesOf(tree) };
  if (row === undefined || !project.data?.path) return view;

  const run = await session.run(project, watch);
  const { batch, at, columns } = oneRow(run, row);
  if (run.scoring.scoresOf(batch, [at]).problems.size) return { ...view, rejected: true };
  const features = tree.forest.features.map(({ value }) => value);
  const evaluate = scorerFor(plan, features).run(columns, 1);
  return { ...view, path: pathThrough(tree, ({ value }) => (evaluate(value) as Float64Array)[0]!) };
}
