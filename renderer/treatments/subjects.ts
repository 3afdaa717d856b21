// What a treatment can be set for: one field, or every field of a kind that has no treatment of its own.
import { entryOf } from '../../shared/project/dictionary';
import type { Draft } from '../../shared/project/draft';
import { defaultKindOf } from '../../shared/project/field-options';
import type { DefaultKind, FieldOptions, Treatments } from '../../shared/project/field-options';
import type { Effects, FieldView, Impact, Overview } from '../../shared/session/views';
import { all, changeDefault, changeFields } from '../choices/edits';
import type { Edit } from '../store/draft-slice';
import { fieldId } from '../store/list-state';

export interface Subject {
  id: string;
  name: string;
  kind: DefaultKind;
  /** Absent for a default. */
  view?: FieldView;
  /** The field itself, or every field of the default's kind. */
  members: FieldView[];
  /** What is chosen for this subject. */
  own: FieldOptions;
  /** What a field falls back on. */
  inherited: FieldOptions;
  effects?: Effects;
}

const KINDS = ['continuous', 'categorical'] as const;

const kindOf = ({ field }: FieldView): DefaultKind => defaultKindOf(field.kind);

/** The default of a field's kind, as far as it suits the field. */
export function inheritedBy(view: FieldView, defaults: Draft['defaults']): Treatments {
  return { ...defaults?.[kindOf(view)], ...Object.fromEntries(view.unfit.map((part) => [part, undefined])) };
}

export function subjectsOf(overview: Overview, draft: Draft, impact: Impact | undefined): Subject[] {
  const views = overview.fields.filter(({ used, field }) => used || entryOf(draft.fields, field.name));
  const defaults = KINDS.map((kind): Subject => {
    const members = views.filter((view) => kindOf(view) === kind);
    return {
      id: kind,
      name: `All ${kind}`,
      kind,
      members,
      own: draft.defaults?.[kind] ?? {},
      inherited: {},
      effects: impact?.defaults[kind],
    };
  });
  const fields = views.map((view): Subject => {
    const { name } = view.field;
    const kind = kindOf(view);
    const [own, inherited] = [entryOf(draft.fields, name) ?? {}, inheritedBy(view, draft.defaults)];
    return { id: fieldId(name), name, kind, view, members: [view], own, inherited, effects: impact?.fields.get(name) };
  });
  return [...defaults.filter(({ members }) => members.length), ...fields];
}

export function changeSubjects(subjects: Subject[], change: (options: FieldOptions) => FieldOptions): Edit {
  const namesIn = (views: FieldView[]): string[] => views.map(({ field }) => field.name);
  const defaults = subjects.filter(({ view }) => !view);
  return all(
    ...defaults.map(({ kind, members }) => changeDefault(kind, namesIn(members), change)),
    changeFields(namesIn(subjects.flatMap(({ view }) => view ?? [])), change),
  );
}
