// Which treatments a field gets: its own, or else the defaults of its kind, as far as they suit its type.
import { valueTypeOf } from '../../plan/plan';
import type { FieldType, InputField } from '../../plan/plan';
import { asType } from '../../plan/values';
import { quoteAll } from '../../problem';
import { entryOf } from '../../project/dictionary';
import { defaultKindOf, needsNumbers } from '../../project/field-options';
import type { Treatments } from '../../project/field-options';
import type { Project } from '../../project/project';

type Choices = Pick<Project, 'fields' | 'defaults'>;
type Field = Pick<InputField, 'name' | 'kind' | 'type'>;
type Part = keyof Treatments;

const PARTS: Record<Part, string> = { missing: 'missing values', invalid: 'invalid values', outliers: 'outliers' };

/** The treatments that the analyst chose for a field, whatever its type. */
export function chosenTreatments(name: string, kind: Field['kind'], choices: Choices): Required<Treatments> {
  const own = entryOf(choices.fields, name) ?? {};
  const usual = choices.defaults?.[defaultKindOf(kind)] ?? {};
  const values = [...(usual.missing?.values ?? []), ...(own.missing?.values ?? [])];
  return {
    missing: { ...(own.missing?.treat ? own.missing : { ...own.missing, ...usual.missing }), values },
    invalid: (own.invalid?.treat ? own.invalid : usual.invalid) ?? {},
    outliers: (own.outliers?.treat ? own.outliers : usual.outliers) ?? {},
  };
}

function suits(treatment: NonNullable<Treatments[Part]>, type: FieldType): boolean {
  const { treat } = treatment;
  if (treat === 'asValue') return (treatment.value ?? '') === '' || asType(treatment.value!, type) !== undefined;
  const wantsNumbers = needsNumbers(treat) || treat === 'asExtremeValues' || treat === 'asMissingValues';
  return !wantsNumbers || valueTypeOf(type) === 'number';
}

/** The parts of its kind's default that a field would follow, if its type allowed. */
export function unfitDefaults({ name, kind, type }: Field, { fields, defaults }: Choices): Part[] {
  return (Object.keys(PARTS) as Part[]).filter((part) => {
    const usual = defaults?.[defaultKindOf(kind)]?.[part];
    return usual && !entryOf(fields, name)?.[part]?.treat && !suits(usual, type);
  });
}

/** The chosen treatments without the defaults that do not suit the field, which leave it as trained. */
export function fittingTreatments(field: Field, choices: Choices): Required<Treatments> {
  const chosen = chosenTreatments(field.name, field.kind, choices);
  for (const part of unfitDefaults(field, choices)) {
    chosen[part] = part === 'missing' ? ({ values: chosen.missing.values } as object) : {};
  }
  return chosen;
}

export function unfitDefaultWarnings(fields: readonly Field[], choices: Choices): { message: string; field: string }[] {
  const left = new Map<string, string[]>();
  for (const field of fields) {
    for (const part of unfitDefaults(field, choices)) {
      const what = `${PARTS[part]} of ${defaultKindOf(field.kind)} columns`;
      if (!left.get(what)?.push(field.name)) left.set(what, [field.name]);
    }
  }
  return [...left].map(([what, names]) => ({
    message: `The default for ${what} does not suit the type of ${quoteAll(names, 50)}, which ${names.length > 1 ? 'stay' : 'stays'} as trained.`,
    field: names[0]!,
  }));
}
