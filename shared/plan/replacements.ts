// A replacement is final in a Plan. In PMML, a nested model judges it anew by its DataField.
import type { Scalar } from './expression';
import type { InputField, Treatments } from './plan';

/** The values that a field's treatments put in place of others. */
export function replacementsOf({ missing, invalid, outliers }: Treatments): Scalar[] {
  const values = [missing, invalid].flatMap((treatment) => ('value' in treatment ? [treatment.value] : []));
  return outliers.treat === 'asExtremeValues'
    ? [...values, ...outliers.bounds.filter((bound) => bound !== null)]
    : values;
}

/** Whether a replacement is a value that the field itself calls missing, such as -999. */
export function replacesByMissing(field: Treatments & Pick<InputField, 'sentinels' | 'markers'>): boolean {
  const absent = [...field.sentinels, ...field.markers];
  return replacementsOf(field).some((value) =>
    typeof value === 'string'
      ? value === '' || absent.includes(value)
      : absent.some((other) => Math.fround(Number(other)) === Math.fround(Number(value))),
  );
}

/** Whether a replacement is a value that the field itself calls invalid. */
export function replacesByInvalid(field: InputField): boolean {
  const { levels, range: [low = null, high = null] = [] } = field;
  const isOutOfRange = (value: number): boolean => (low !== null && value < low) || (high !== null && value > high);
  return replacementsOf(field).some((value) => (levels && !levels.includes(value)) || isOutOfRange(Number(value)));
}
