// Turns the numbered slots of a model that takes a bare vector into named, typed input fields.
import { call, indicator, lookup } from '../../plan/compose';
import type { Expr, Scalar } from '../../plan/expression';
import type { Feature, FieldType } from '../../plan/plan';
import { asType } from '../../plan/values';
import { InputError, quote, quoteAll } from '../../problem';
import type { SlotLayout, TrainedField } from '../built-model';
import type { BuildContext } from '../source';
import { fieldColumns } from './field-columns';
import type { ColumnOfField } from './field-columns';
import type { PlanBuilder } from './plan-builder';
import { nameSlots, typeOfIndicated } from './slot-names';
import type { NamedSlot, SlotNaming } from './slot-names';

export interface SlotModel extends SlotNaming, Pick<SlotLayout, 'libsvmFirstIndex' | 'absent' | 'column'> {
  /** For a slot that holds a category's code: its levels, or `unknown` where the model did not store them. */
  categories?: (index: number) => Scalar[] | 'unknown' | undefined;
  /** What the model does with a missing value, as a clause for the wizard. */
  explainsMissing?: string;
}

/** Past this many unnamed slots, only those that the model reads become fields. */
const MOST_LISTED_SLOTS = 5_000;

function typeOfLevels(levels: readonly Scalar[]): FieldType {
  if (levels.every((level) => typeof level === 'boolean')) return 'boolean';
  if (!levels.every((level) => typeof level === 'number')) return 'string';
  return levels.every(Number.isInteger) ? 'integer' : 'double';
}

export class Slots {
  private readonly slotOf: (index: number) => NamedSlot;
  private readonly features = new Map<number, Feature>();
  private readonly columnOf: ColumnOfField;

  /** Declares the fields, in slot order, and records the layout for binding a dataset. */
  constructor(
    private readonly plan: PlanBuilder,
    private readonly context: BuildContext,
    private readonly model: SlotModel,
  ) {
    const { slotOf, named, firstSlot, count } = nameSlots(model, context);
    const { libsvmFirstIndex, absent, column } = model;
    this.slotOf = slotOf;
    this.columnOf = fieldColumns(plan, context);
    plan.facts.slots = { count, firstSlot, named, libsvmFirstIndex, absent, column };
    if (named || count <= MOST_LISTED_SLOTS) for (let index = firstSlot; index < count; index++) this.declare(index);
  }

  /** The input field that fills a slot. */
  fieldOf(index: number): string {
    return this.slotOf(index).field;
  }

  /** Whether a missing value reaches the slot because nobody has said what should happen to it. */
  passesMissingOn(index: number): boolean {
    const { name, missing } = this.declare(index).field;
    return missing.treat === 'asIs' && !this.plan.optionsOf(name).missing?.treat;
  }

  /** Asks, once for all of them, for the levels that these slots need and nobody has given. */
  requireLevels(indices: Iterable<number>): void {
    const lacking = [...indices].filter((index) => this.model.categories?.(index) && !this.codesOf(index));
    if (lacking.length === 0) return;
    const fields = lacking.sort((a, b) => a - b).map((index) => this.fieldOf(index));
    throw new InputError({
      cause: `The model splits ${quoteAll(fields)} by category codes, but does not say which level has which code.`,
      remedy: 'List the levels in the order of their codes in training ("levels" of each field in the project).',
      need: { kind: 'levels', fields },
    });
  }

  feature(index: number): Feature {
    let feature = this.features.get(index);
    if (!feature) this.features.set(index, (feature = this.makeFeature(index)));
    return feature;
  }

  /** The levels whose positions are a slot's values. The analyst's replace the model's. */
  private codesOf(index: number): Scalar[] | undefined {
    const stored = this.model.categories?.(index);
    const codes = this.plan.optionsOf(this.fieldOf(index)).levels ?? (stored === 'unknown' ? undefined : stored);
    return codes?.length ? codes : undefined;
  }

  private declare(index: number): ReturnType<PlanBuilder['input']> {
    return this.plan.input(this.fieldOf(index), this.trainedField(index));
  }

  /** A slot that training filled from true and false must take them in the PMML too, where a double would not. */
  private isBoolean(index: number): boolean {
    const { field, storedAsBoolean = false } = this.slotOf(index);
    const { kind, range, outliers } = this.plan.optionsOf(field);
    if (kind === 'continuous' || range || outliers) return false;
    return this.context.columns ? this.columnOf(field)?.type === 'boolean' : storedAsBoolean;
  }

  private trainedField(index: number): TrainedField {
    const { field, indicators } = this.slotOf(index);
    const missing = this.model.explainsMissing;
    if (indicators) {
      const levels = indicators.map(({ level }) => level);
      const type = typeOfIndicated(levels, this.columnOf(field)?.type);
      const explains = { missing, invalid: 'makes every indicator of the column 0' };
      return { kind: 'categorical', type, levels, invalid: { treat: 'asIs' }, slots: indicators, explains };
    }
    const slots = [{ index }];
    const levels = this.codesOf(index);
    if (!levels && !this.model.categories?.(index)) {
      return { kind: 'continuous', type: this.isBoolean(index) ? 'boolean' : 'double', slots, explains: { missing } };
    }
    const type = levels ? typeOfLevels(levels) : 'string';
    // A stored level that the analyst leaves out is invalid, even one spelled like a marker of missing values.
    const stored = this.model.categories?.(index);
    const known = Array.isArray(stored) && stored.length > 0 ? stored : levels;
    return { kind: 'categorical', type, levels: known, levelsAreCodes: true, slots, explains: { missing } };
  }

  private makeFeature(index: number): Feature {
    const { field: name, label, level } = this.slotOf(index);
    const { value, field } = this.declare(index);
    const feature = (stem: string, expr: Expr): Feature => ({
      value: this.plan.derive(stem, expr),
      label,
      field: name,
    });
    const refuse = (cause: string, remedy: string): never => {
      throw new InputError({ place: `field ${quote(name)}`, cause, remedy, choice: { field: name, step: 'columns' } });
    };

    if (level !== undefined) {
      const typed =
        asType(level, field.type) ?? refuse(`The level ${quote(level)} is no ${field.type}.`, 'Change the type.');
      return feature(label, indicator(call('equal', value, typed)));
    }
    this.requireLevels([index]);
    const codes = this.codesOf(index);
    if (codes) {
      if (field.levels?.length !== codes.length) {
        refuse(`Two levels are the same ${field.type}, so their codes clash.`, 'List each level once.');
      }
      const entries = field.levels!.map((each, code): [Scalar, Scalar] => [each, code]);
      return { ...feature(`code(${name})`, lookup(value, entries)), levels: codes.map(String) };
    }
    if (value.type === 'string') {
      throw new InputError({
        cause: `The model takes a number for ${quote(name)}, and the field is text.`,
        remedy: 'List its levels in the order of their codes in training, or give it a numeric type.',
        need: { kind: 'levels', fields: [name] },
      });
    }
    return feature(`number(${name})`, value.type === 'boolean' ? indicator(value) : value);
  }
}
