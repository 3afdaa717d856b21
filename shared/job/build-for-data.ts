import { ColumnFinder } from '../dataset/binding/column-finder';
import type { Dataset } from '../dataset/dataset';
import { settleTypes } from '../dataset/table/settle-types';
import type { Watch } from '../progress';
import { USUAL_MARKERS } from '../project/data-options';
import { entryOf } from '../project/dictionary';
import type { Project } from '../project/project';
import type { BuiltModel } from '../sources/built-model';
import { buildModel } from './build-model';
import type { LoadedModel } from './load-model';

/** The columns whose first rows may have given a field a type that later rows do not fit. */
function tentativeColumns({ plan }: BuiltModel, project: Project, dataset: Dataset): Set<number> {
  const finder = new ColumnFinder(dataset);
  return new Set(
    plan.inputs.flatMap(({ name, type }) => {
      const options = entryOf(project.fields, name);
      const index = options?.type ? undefined : finder.matches(options?.column ?? name)[0];
      const column = index === undefined ? undefined : dataset.columns[index];
      return column?.tentative && column.type === type ? index! : [];
    }),
  );
}

/** Builds a model for a dataset. Where a field takes its type from a column, every row of that column is read first. */
export async function buildForData(
  model: LoadedModel,
  project: Project,
  dataset: Dataset | undefined,
  watch: Watch,
): Promise<BuiltModel> {
  const built = buildModel(model, project, dataset?.columns);
  const columns = dataset && tentativeColumns(built, project, dataset);
  if (!dataset || !columns?.size) return built;
  await settleTypes(dataset, columns, project.data?.markers ?? USUAL_MARKERS, watch);
  return buildForData(model, project, dataset, watch);
}
