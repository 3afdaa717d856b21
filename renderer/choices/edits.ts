// Changes to a draft. `undefined` withdraws a choice, and what is left empty is removed, so projects stay short.
import type { Move } from '../../shared/ipc/desktop';
import type { Scalar } from '../../shared/plan/expression';
import type { DataOptions } from '../../shared/project/data-options';
import { entryOf } from '../../shared/project/dictionary';
import { mapDraftPaths } from '../../shared/project/draft';
import type { Draft } from '../../shared/project/draft';
import type { DefaultKind, FieldOptions, Treatments } from '../../shared/project/field-options';
import type { ModelOptions } from '../../shared/project/model-options';
import type { PmmlOptions } from '../../shared/project/pmml-options';
import type { Overview } from '../../shared/session/views';
import type { Edit } from '../store/draft-slice';

function tidy<T extends object>(object: T): T | undefined {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  return entries.length ? (Object.fromEntries(entries) as T) : undefined;
}

function tidyTreatments<T extends Treatments>(options: T): T | undefined {
  const [missing, invalid, outliers] = [options.missing, options.invalid, options.outliers].map((part) =>
    tidy({ ...part }),
  );
  return tidy({ ...options, missing, invalid, outliers });
}

export function setModel(change: Partial<ModelOptions>): Edit {
  return (draft) => ({ ...draft, model: draft.model && tidy({ ...draft.model, ...change }) });
}

export function setData(change: Partial<DataOptions>): Edit {
  return (draft) => ({ ...draft, data: tidy({ ...draft.data, ...change }) });
}

export function setPmml(change: Partial<PmmlOptions>): Edit {
  return (draft) => ({ ...draft, pmml: tidy({ ...draft.pmml, ...change }) });
}

export function all(...edits: Edit[]): Edit {
  return (draft) => edits.reduce((changed, edit) => edit(changed), draft);
}

type FieldChange = (options: FieldOptions, name: string) => FieldOptions;

function mapFields(names: Iterable<string>, change: FieldChange): Edit {
  return (draft) => {
    const fields = new Map<string, FieldOptions | undefined>(Object.entries(draft.fields ?? {}));
    for (const name of names) fields.set(name, tidyTreatments(change(fields.get(name) ?? {}, name)));
    return { ...draft, fields: tidy(Object.fromEntries(fields)) as Draft['fields'] };
  };
}

function withoutStatistic(options: FieldOptions): FieldOptions {
  return options.missing?.treat === 'asValue'
    ? options
    : { ...options, missing: { ...options.missing, value: undefined } };
}

/** Whatever decides which statistic is wanted and which values go into it. */
function basisOfStatistic({ column, kind, type, levels, range, missing }: FieldOptions): string {
  return JSON.stringify([column, kind, type, levels, range, missing?.treat, missing?.values]);
}

/** A kept statistic is dropped, to be computed anew, when what it rests on changes. */
export function changeFields(names: string[], change: FieldChange): Edit {
  return mapFields(names, (options, name) => {
    const changed = change(options, name);
    return basisOfStatistic(changed) === basisOfStatistic(options) ? changed : withoutStatistic(changed);
  });
}

export function setFields(names: string[], change: FieldOptions): Edit {
  return changeFields(names, (options) => ({ ...options, ...change }));
}

/** `members` are the fields of that kind, which keep the statistics that their default asks for. */
export function changeDefault(
  kind: DefaultKind,
  members: string[],
  change: (treatments: Treatments) => Treatments,
): Edit {
  return (draft) => {
    const before = draft.defaults?.[kind] ?? {};
    const after = change(before);
    const changed = { ...draft, defaults: tidy({ ...draft.defaults, [kind]: tidyTreatments(after) }) };
    if (basisOfStatistic(before) === basisOfStatistic(after)) return changed;
    const sameValues = String(before.missing?.values) === String(after.missing?.values);
    const affected = members.filter((name) => !sameValues || !entryOf(draft.fields, name)?.missing?.treat);
    return dropStatistics(affected)(changed);
  };
}

export function dropStatistics(names: string[]): Edit {
  return mapFields(names, withoutStatistic);
}

/** Markers decide which values go into every statistic. */
export function setMarkers(markers: DataOptions['markers']): Edit {
  return (draft) =>
    JSON.stringify(markers) === JSON.stringify(draft.data?.markers)
      ? draft
      : all(setData({ markers }), dropStatistics(Object.keys(draft.fields ?? {})))(draft);
}

export function keepStatistics(statistics: Map<string, Scalar>): Edit {
  return mapFields(statistics.keys(), (options, name) => ({
    ...options,
    missing: { ...options.missing, value: statistics.get(name) },
  }));
}

export function hasTreatments({ missing, invalid, outliers, range }: FieldOptions = {}): boolean {
  return [missing?.treat, missing?.values, invalid, outliers, range].some((choice) => choice !== undefined);
}

export function withoutTreatments({ missing, invalid, outliers, range, ...rest }: FieldOptions): FieldOptions {
  return rest;
}

/** The model's fields, and the kinds, for which the analyst has chosen a treatment. */
export function countTreated({ fields, defaults }: Pick<Draft, 'fields' | 'defaults'>, overview: Overview): number {
  const own = overview.fields.map(({ field }) => entryOf(fields, field.name));
  return [...own, ...Object.values(defaults ?? {})].filter(hasTreatments).length;
}

/** Takes what was chosen for each field to its new name. */
export function renameFields(renames: ReadonlyMap<string, string>): Edit {
  return (draft) => {
    const moved = new Map([...renames].map(([from, to]) => [to, entryOf(draft.fields, from)]));
    const change: FieldChange = (options, name) => moved.get(name) ?? (renames.has(name) ? {} : options);
    return mapFields(new Set([...renames.keys(), ...moved.keys()]), change)(draft);
  };
}

/** Withdraws what has no effect on a name that the model does not read. */
export function forgetStrays(known: string[]): Edit {
  return (draft) => {
    const read = new Set(known);
    const strays = Object.keys(draft.fields ?? {}).filter((name) => !read.has(name));
    return mapFields(strays, ({ column, ...rest }) => withoutTreatments(rest))(draft);
  };
}

/** Unlike choosing another file, this keeps every choice. */
export function moveFiles(moves: Move[]): Edit {
  return (draft) => mapDraftPaths(draft, (old) => moves.find(({ from }) => from === old)?.to ?? old);
}

/** Treatments and described stages outlive a model. Levels do not: as codes, they would silently misread another. */
export function replaceModel(path: string, member?: string): Edit {
  return (draft) => {
    if (draft.model?.path === path && (member === undefined || member === draft.model.member)) return draft;
    const forgetLevels = mapFields(Object.keys(draft.fields ?? {}), ({ levels, ...rest }) => rest);
    return all(
      forgetLevels,
      setModel({ member, stages: draft.model?.stages }),
      setPmml({ outputs: undefined }),
    )({ ...draft, model: { path } });
  };
}

/** Reading options describe one file, so they go with it. */
export function replaceData(path: string): Edit {
  return (draft) =>
    draft.data?.path === path ? draft : setData({ markers: draft.data?.markers })({ ...draft, data: { path } });
}
