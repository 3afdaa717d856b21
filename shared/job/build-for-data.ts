import { bindAvailable } from '../dataset/bind';
import type { Binding } from '../dataset/bind';
import { ColumnFinder } from '../dataset/binding/column-finder';
import { isIndicated } from '../dataset/binding/slot-cells';
import type { DataColumn, Dataset } from '../dataset/dataset';
import { everyRowOf } from '../dataset/row-limit';
import { settleTypes } from '../dataset/table/settle-types';
import { InputError } from '../problem';
import type { Watch } from '../progress';
import { USUAL_MARKERS } from '../project/data-options';
import { entryOf, withEntries } from '../project/dictionary';
import type { FieldOptions } from '../project/field-options';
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

/** A binding that fails is reported when the job is assembled. */
function bindingIfAny(built: BuiltModel, project: Project, dataset: Dataset): Binding {
  try {
    return bindAvailable(built, dataset, project);
  } catch (error) {
    if (error instanceof InputError) return new Map();
    throw error;
  }
}

/**
 * A source finds a field's column by name. This names the columns that are matched by position and may hold true and
 * false, which only a boolean field takes in a PMML engine.
 */
function withTruthColumns(built: BuiltModel, project: Project, dataset: Dataset): Project {
  const mayBeBoolean = ({ type, tentative }: DataColumn): boolean =>
    type === 'boolean' || (type === 'double' && tentative === true);
  if (!built.slots || !dataset.columns.some(mayBeBoolean)) return project;
  const [binding, finder] = [bindingIfAny(built, project, dataset), new ColumnFinder(dataset)];
  const named = new Map<string, FieldOptions>();
  for (const { field } of built.fields.filter((model) => !isIndicated(model))) {
    const bound = binding.get(field.name);
    const column = bound?.by === 'position' ? dataset.columns[bound.column]! : undefined;
    if (!column || !mayBeBoolean(column) || finder.find(column.name) === undefined) continue;
    named.set(field.name, { ...entryOf(project.fields, field.name), column: column.name });
  }
  return named.size ? { ...project, fields: withEntries(project.fields, named) } : project;
}

/** Builds a model for a dataset. Where a field takes its type from a column, every row of that column is read first. */
export async function buildForData(
  model: LoadedModel,
  project: Project,
  dataset: Dataset | undefined,
  watch: Watch,
): Promise<BuiltModel> {
  const built = buildModel(model, project, dataset?.columns);
  if (!dataset) return built;
  const named = withTruthColumns(built, project, dataset);
  if (named !== project) return buildForData(model, named, dataset, watch);
  const columns = tentativeColumns(built, project, dataset);
  if (!columns.size) return built;
  await settleTypes(everyRowOf(dataset), columns, project.data?.markers ?? USUAL_MARKERS, watch);
  return buildForData(model, project, dataset, watch);
}
