// Which of the dataset's columns the table shows after the results, and in what order.
import type { InputField } from '../../shared/plan/plan';
import { entryOf } from '../../shared/project/dictionary';
import type { Project } from '../../shared/project/project';
import type { DataView, Impact, Overview } from '../../shared/session/views';
import { hasTreatments } from '../choices/edits';
import { fieldId } from '../store/list-state';
import { isNumeric } from '../text/fields';

/** An input of the model, or another column of the dataset by its index. */
export type DataColumnChoice = { id: string; name: string; shown: boolean } & (
  { field: InputField } | { index: number; numeric: boolean }
);

/** Whether each column shows, by id and in order. */
export type Arrangement = ReadonlyMap<string, boolean>;

/** Treated inputs come first, so that the cause of a change is in view. Columns that the model ignores are hidden. */
export function usualColumns(
  { fields, target }: Overview,
  data: DataView | undefined,
  chosen: Project['fields'],
  impact: Impact | undefined,
): DataColumnChoice[] {
  const rank = ({ name }: InputField): number =>
    hasTreatments(entryOf(chosen, name)) || impact?.fields.get(name)?.changed ? 0 : 1;
  const used = fields.filter((view) => view.used);
  const inputs = used.map(({ field }) => field).sort((a, b) => rank(a) - rank(b));
  const taken = new Set([target, ...used.flatMap(({ columns }) => columns)]);
  const others = (data?.columns ?? []).flatMap(({ name, type, vector }, index): DataColumnChoice | [] => {
    if (taken.has(index) || vector) return [];
    return { id: `column:${index}:${name}`, name: name || '(no name)', shown: false, index, numeric: isNumeric(type) };
  });
  return [...inputs.map((field) => ({ id: fieldId(field.name), name: field.name, shown: true, field })), ...others];
}

/** A column that the arrangement does not know, as after a change of model, follows the others. */
export function arranged(usual: DataColumnChoice[], arrangement: Arrangement | undefined): DataColumnChoice[] {
  if (!arrangement) return usual;
  const places = new Map([...arrangement.keys()].map((id, place) => [id, place]));
  return usual
    .map((column) => ({ ...column, shown: arrangement.get(column.id) ?? column.shown }))
    .sort((a, b) => (places.get(a.id) ?? places.size) - (places.get(b.id) ?? places.size));
}
