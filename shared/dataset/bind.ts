// Decides which column of a dataset supplies each of a model's fields.
import { InputError, quote } from '../problem';
import { entryOf } from '../project/dictionary';
import type { Project } from '../project/project';
import type { BuiltModel, ModelField } from '../sources/built-model';
import { namedVectorColumn, onlyVectorColumn, VectorSlots } from './binding/by-vector';
import { ColumnFinder } from './binding/column-finder';
import { isIndicated, levelsFromIndicators } from './binding/slot-cells';
import { truthSpeller } from './binding/truth-levels';
import { unboundError } from './binding/unbound';
import type { Batch, Cells, DatasetOutline } from './dataset';

export interface BoundColumn {
  /** The first of `columns`. */
  column: number;
  /** Every column that is read: several where a level is rebuilt from indicator columns. */
  columns: number[];
  by: 'choice' | 'name' | 'slot' | 'position';
  cells(batch: Batch): Cells;
}

/** By field name. */
export type Binding = Map<string, BoundColumn>;

function plain(column: number, by: BoundColumn['by']): BoundColumn {
  return { column, columns: [column], by, cells: (batch) => batch.cells(column) };
}

/** Binds a field whose slots each have a column of their own. */
function bySlotColumns(
  model: ModelField,
  by: BoundColumn['by'],
  columnOf: (slot: { index: number; level?: string }) => number | undefined,
): BoundColumn | undefined {
  const slots = model.trained.slots ?? [];
  const columns = slots.flatMap((slot) => columnOf(slot) ?? []);
  if (columns.length === 0 || columns.length < slots.length) return undefined;
  if (!isIndicated(model)) return plain(columns[0]!, by);
  const bySlot = new Map(slots.map(({ index }, place) => [index, columns[place]!]));
  const read = (batch: Batch, slot: number): Cells => batch.cells(bySlot.get(slot)!);
  return { column: columns[0]!, columns, by, cells: (batch) => levelsFromIndicators(model, batch, read) };
}

function byName(
  model: ModelField,
  finder: ColumnFinder,
  dataset: DatasetOutline,
  project: Project,
): BoundColumn | undefined {
  const { name } = model.field;
  const find = (wanted: string): number | undefined =>
    model.used ? finder.findUnrivalled(wanted, name) : finder.find(wanted);
  const chosen = entryOf(project.fields, name)?.column;
  const column = find(chosen ?? name);
  if (column !== undefined) return plain(column, chosen === undefined ? 'name' : 'choice');
  if (chosen !== undefined && model.used) {
    throw new InputError({
      file: dataset.path,
      cause: `The dataset lacks the column ${quote(chosen)}, which was chosen for the field ${quote(name)}.`,
      remedy: 'Choose another column for the field.',
      need: { kind: 'columns', fields: [name] },
    });
  }
  return isIndicated(model) ? bySlotColumns(model, 'name', ({ level }) => find(`${name}=${level}`)) : undefined;
}

/** The unnamed row numbers that pandas and R write: first in a text file, and last in pandas' Parquet. */
function isRowIndex(name: string, column: number): boolean {
  return (column === 0 && /^(|Unnamed: 0)$/.test(name)) || /^__index_level_\d+__$/.test(name);
}

/** The columns that could be features. */
function featureColumns(dataset: DatasetOutline, target: number | undefined): number[] {
  return dataset.columns.flatMap(({ name, vector }, column) =>
    column === target || vector || isRowIndex(name, column) ? [] : [column],
  );
}

function bindByVector(binding: Binding, built: BuiltModel, dataset: DatasetOutline, project: Project): void {
  if (!built.slots) return;
  // Where the slots have columns of their own and one is lacking, some other list in the table is no substitute.
  const hasOwnColumns =
    dataset.format !== 'libsvm' &&
    built.fields.some(({ field, trained }) => trained.slots?.length && binding.get(field.name)?.by === 'name');
  const column = namedVectorColumn(built.slots, dataset) ?? (hasOwnColumns ? undefined : onlyVectorColumn(dataset));
  if (column === undefined) return;
  const vector = new VectorSlots(built.slots, dataset, column, project);
  for (const model of built.fields) {
    if (!model.trained.slots?.length || binding.get(model.field.name)?.by === 'choice') continue;
    const cells = (batch: Batch): Cells => vector.cellsOf(model, batch);
    binding.set(model.field.name, { column, columns: [column], by: 'slot', cells });
  }
}

function bindByPosition(binding: Binding, built: BuiltModel, dataset: DatasetOutline, project: Project): void {
  const { slots } = built;
  const columns = featureColumns(dataset, bindTarget(built, dataset, project)?.column);
  const namelessData = dataset.reading.header === false && !project.data?.columns;
  if (!slots || (slots.named && !namelessData) || columns.length !== slots.count - slots.firstSlot) return;
  if ([...binding.values()].some(({ by }) => by !== 'choice')) return;
  for (const model of built.fields) {
    const bound = bySlotColumns(model, 'position', ({ index }) => columns[index - slots.firstSlot]);
    if (bound && !binding.has(model.field.name)) binding.set(model.field.name, bound);
  }
}

function unboundFields(built: BuiltModel, binding: Binding): ModelField[] {
  return built.fields.filter(({ used, field }) => used && !binding.has(field.name));
}

/** Binds every field that has a column, and leaves out the rest. */
export function bindAvailable(built: BuiltModel, dataset: DatasetOutline, project: Project): Binding {
  const names = built.fields.map(({ field }) => field.name);
  const finder = new ColumnFinder(dataset, names);
  const binding: Binding = new Map();
  for (const model of built.fields) {
    const bound = byName(model, finder, dataset, project);
    if (bound) binding.set(model.field.name, bound);
  }
  const incomplete = (): boolean => unboundFields(built, binding).length > 0;
  if (incomplete() || dataset.format === 'libsvm') bindByVector(binding, built, dataset, project);
  if (incomplete()) bindByPosition(binding, built, dataset, project);
  for (const { field } of built.fields) {
    const [bound, spell] = [binding.get(field.name), truthSpeller(field)];
    if (bound && spell) binding.set(field.name, { ...bound, cells: (batch) => spell(bound.cells(batch)) });
  }
  return binding;
}

/** Binds every input of the Plan, and those unused fields that have a column. */
export function bindColumns(built: BuiltModel, dataset: DatasetOutline, project: Project): Binding {
  const binding = bindAvailable(built, dataset, project);
  const absent = unboundFields(built, binding);
  if (absent.length === 0) return binding;
  const taken = new Set([...binding.values()].flatMap(({ columns }) => columns));
  const features = featureColumns(dataset, bindTarget(built, dataset, project)?.column);
  const free = features.filter((column) => !taken.has(column));
  throw unboundError(built, dataset, absent, free);
}

/** The dataset's columns that the Plan reads. */
export function columnsRead({ plan }: BuiltModel, binding: Binding): number[] {
  return plan.inputs.flatMap(({ name }) => binding.get(name)!.columns);
}

/** The column with the true answer, if the dataset has it. */
export function bindTarget(built: BuiltModel, dataset: DatasetOutline, project: Project): BoundColumn | undefined {
  const name = project.model.target ?? built.target;
  const column = name === undefined ? undefined : new ColumnFinder(dataset).find(name);
  if (column !== undefined) return plain(column, 'name');
  return dataset.format === 'libsvm' ? plain(0, 'position') : undefined;
}

/** Equal counts can be a coincidence, so a binding by position is never silent. */
export function positionWarnings(binding: Binding): string[] {
  return [...binding.values()].some(({ by }) => by === 'position')
    ? [
        'The model and the dataset share no column names, so they are matched by position. Check that their order is the same.',
      ]
    : [];
}

/** What may be wrong with a binding that is complete, as whole sentences: an off-by-one, an unsure decimal mark. */
export function bindingWarnings(
  binding: Binding,
  built: BuiltModel,
  dataset: DatasetOutline,
  project: Project,
): string[] {
  const doubts = built.plan.inputs.flatMap(({ name, type }) => {
    const bound = binding.get(name);
    return (bound && type !== 'string' && dataset.columns[bound.column]!.doubt) || [];
  });
  const spaced = built.plan.inputs.find(({ levels }) => levels?.some((level) => String(level).startsWith(' ')));
  if (spaced && dataset.reading.trim) {
    doubts.push(
      `The model's levels of ${quote(spaced.name)} start with a space, and the spaces after the file's delimiters are ` +
        'dropped. To keep them, turn off the reading option "trim".',
    );
  }
  const vector = [...binding.values()].find(({ by }) => by === 'slot');
  if (!vector || !built.slots) return doubts;
  const plainColumns = featureColumns(dataset, bindTarget(built, dataset, project)?.column).length;
  const couldBePlain = dataset.format !== 'libsvm' && plainColumns >= built.slots.count - built.slots.firstSlot;
  if (couldBePlain && vector.column !== namedVectorColumn(built.slots, dataset)) {
    doubts.push(
      `The model's slots are read from the lists in ${quote(dataset.columns[vector.column]!.name)}. If they are in the ` +
        'other columns, give their names with "model.names".',
    );
  }
  return [...doubts, ...new VectorSlots(built.slots, dataset, vector.column, project).warnings(built)];
}
