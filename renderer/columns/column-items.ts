// The rows of the Columns step: the model's fields, then the dataset's other columns.
import type { FieldKind, FieldType } from '../../shared/plan/plan';
import type { DataView, FieldView, Overview, Profile, Profiles } from '../../shared/session/views';
import { all, changeFields, setData, setModel } from '../choices/edits';
import type { Edit } from '../store/draft-slice';
import { fieldId } from '../store/list-state';
import { isNumeric } from '../text/fields';

/** What can be done with a column that feeds no field. */
export type OtherRole = 'target' | 'kept' | 'ignored';

export interface ColumnItem {
  id: string;
  name: string;
  role: OtherRole | 'input' | 'unused' | 'unmatched';
  type: FieldType;
  view?: FieldView;
  /** The name of the dataset's column, where it has exactly one. */
  source?: string;
  note?: string;
  profile?: Profile;
}

export function columnItems(
  overview: Overview,
  data: DataView | undefined,
  profiles: Profiles | undefined,
  keep: string[] = [],
): ColumnItem[] {
  const fields = overview.fields.map((view): ColumnItem => {
    const { field, used, columns } = view;
    const role = !used ? 'unused' : data && !columns.length ? 'unmatched' : 'input';
    const source = columns.length === 1 ? data?.columns[columns[0]!]?.name : undefined;
    const renamed = source !== undefined && source !== field.name && !data?.columns[columns[0]!]?.vector;
    return {
      note: renamed ? `← ${source}` : undefined,
      id: fieldId(field.name),
      name: field.name,
      role,
      type: field.type,
      view,
      source,
      profile: profiles?.fields.get(field.name),
    };
  });
  const taken = new Set(overview.fields.flatMap(({ columns }) => columns));
  const kept = new Set(keep);
  const others = (data?.columns ?? []).flatMap(({ name, type }, index): ColumnItem[] => {
    if (taken.has(index)) return [];
    const role = index === overview.target ? 'target' : kept.has(name) ? 'kept' : 'ignored';
    return [
      {
        id: `column:${index}`,
        name: name || '(no name)',
        source: name,
        role,
        type,
        profile: profiles?.columns.get(index),
      },
    ];
  });
  return [...fields, ...others];
}

export function setKept(names: string[], kept: boolean): Edit {
  return (draft) => {
    const changed = new Set(names);
    const keep = [...(draft.data?.keep ?? []).filter((name) => !changed.has(name)), ...(kept ? changed : [])];
    return setData({ keep: keep.length ? keep : undefined })(draft);
  };
}

export function setRole(items: ColumnItem[], role: OtherRole): Edit {
  const names = items.map(({ source }) => source!);
  if (role === 'target') return setModel({ target: names[0] });
  const wasTarget = items.some((item) => item.role === 'target');
  return all(setKept(names, role === 'kept'), setModel(wasTarget ? { target: undefined } : {}));
}

const namesOf = (views: FieldView[]): string[] => views.map(({ field }) => field.name);

export function setKind(views: FieldView[], kind: FieldKind): Edit {
  return changeFields(namesOf(views), (options) => ({ ...options, kind }));
}

/** Text and booleans have no order, so what needs one goes with the numeric type. */
export function setType(views: FieldView[], type: FieldType): Edit {
  return changeFields(namesOf(views), (options) => {
    if (isNumeric(type)) return { ...options, type };
    const { range, outliers, kind, ...rest } = options;
    return { ...rest, type, kind: kind === 'continuous' ? undefined : kind };
  });
}
