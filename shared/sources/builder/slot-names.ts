import type { DataColumn } from '../../dataset/dataset';
import type { FieldType } from '../../plan/plan';
import { InputError, quote } from '../../problem';
import type { BuildContext, SlotName } from '../source';

export interface SlotNaming {
  count: number;
  /** Whether more names than slots are fine, because the model records only the slots up to the last it saw. */
  mayBeWider?: boolean;
  /** The names that the model stores, from slot 0. The project's replace them. */
  stored?: SlotName[];
  /** The name of a slot that has none: "f3". */
  unnamed: (index: number) => string;
  /** The slot of the first name, unless the project says otherwise. */
  firstSlot?: number;
}

export interface NamedSlot {
  label: string;
  field: string;
  /** For an indicator: its own level, and every indicator of its field. */
  level?: string;
  indicators?: { index: number; level: string }[];
  /** Whether the model's own names mark it as 0 or 1, as XGBoost marks a pandas bool column. */
  storedAsBoolean?: boolean;
}

interface NamedSlots {
  slotOf: (index: number) => NamedSlot;
  named: boolean;
  firstSlot: number;
  count: number;
}

function checkWidth({ count, mayBeWider }: SlotNaming, names: number, firstSlot: number): void {
  if (names + firstSlot === count || (mayBeWider && names + firstSlot > count)) return;
  const counted = firstSlot ? `, counted from slot ${firstSlot},` : '';
  throw new InputError({
    cause: `The model takes ${count} slots, but ${names} names${counted} are given.`,
    remedy: 'Give one name per slot, in the order of training ("names" and "firstIndex" in the project).',
    need: { kind: 'names', slots: count - firstSlot },
  });
}

/** Where `column=level` divides, or -1. `age>=18` is the name of a test, not the level 18 of a column `age>`. */
function levelSignAt(label: string): number {
  const at = label.indexOf('=');
  return /[<>!]/.test(label.charAt(at - 1)) ? -1 : at;
}

export function nameSlots(model: SlotNaming, context: BuildContext): NamedSlots {
  const given = context.names?.length ? context.names : undefined;
  const names = given ?? model.stored ?? [];
  const firstSlot = names.length && !given ? 0 : (context.model.firstIndex ?? model.firstSlot ?? 0);
  if (given) checkWidth(model, given.length, firstSlot);

  const columns = new Set(context.columns?.map(({ name }) => name));
  const labels = new Set<string>();
  const fields = new Map<string, NamedSlot['indicators']>();
  const slots = names.map(({ name, type }, position): NamedSlot => {
    const index = position + firstSlot;
    const label = name || model.unnamed(index);
    const at = levelSignAt(label);
    // A dataset that is already one-hot has a column for each indicator.
    const folds = at > 0 && (type === 'indicator' || (given && !type)) && !columns.has(label);
    const field = folds ? label.slice(0, at) : label;
    if (labels.has(label) || (fields.has(field) && !(folds && fields.get(field)))) {
      throw new InputError({
        cause: `Two slots are called ${quote(labels.has(label) ? label : field)}.`,
        remedy: 'Give each slot a name of its own.',
        need: { kind: 'names', slots: model.count - firstSlot },
      });
    }
    labels.add(label);
    const indicators = folds ? (fields.get(field) ?? []) : undefined;
    const level = folds ? label.slice(at + 1) : undefined;
    indicators?.push({ index, level: level! });
    fields.set(field, indicators);
    return { label, field, level, indicators, storedAsBoolean: model.stored?.[index]?.type === 'indicator' };
  });

  const slotOf = (index: number): NamedSlot =>
    slots[index - firstSlot] ?? { label: model.unnamed(index), field: model.unnamed(index) };
  return { slotOf, named: names.length > 0, firstSlot, count: Math.max(model.count, names.length + firstSlot) };
}

/** The type of a column known only by its indicators' levels, so that 3.0 matches `=3` but 033 stays apart from 33. */
export function typeOfIndicated(levels: readonly string[], column?: DataColumn['type']): FieldType {
  if (column === 'string') return 'string';
  if (levels.every((level) => /^(?:true|false)$/i.test(level))) return 'boolean';
  if (!levels.every((level) => /^-?(?:0|[1-9]\d{0,8})(?:\.\d+)?$/.test(level))) return 'string';
  return levels.some((level) => level.includes('.')) ? 'double' : 'integer';
}
