// Where a bare booster's category codes come from: its own levels, the analyst's, or the data itself.
import { lookup } from '../../plan/compose';
import type { Scalar } from '../../plan/expression';
import type { Feature } from '../../plan/plan';
import { quote } from '../../problem';
import { fieldColumns } from '../builder/field-columns';
import type { ColumnOfField } from '../builder/field-columns';
import type { PlanBuilder } from '../builder/plan-builder';
import type { BuildContext } from '../source';
import type { Booster } from './booster';
import { emptyLevel } from './observations';

/** For each slot that is split by sets, the largest code in them. */
function largestCodes({ model }: Booster): Map<number, number> {
  const largest = new Map<number, number>();
  for (const tree of model.kind === 'trees' ? model.trees : []) {
    for (const [node, set] of tree.sets) {
      const slot = tree.feature[node]!;
      largest.set(
        slot,
        set.reduce((most, code) => Math.max(most, code), largest.get(slot) ?? 0),
      );
    }
  }
  return largest;
}

export class Categories {
  private readonly largestCodes: Map<number, number>;
  private readonly dataHasVectors: boolean;
  private readonly columnOf: ColumnOfField;

  constructor(
    private readonly plan: PlanBuilder,
    private readonly booster: Booster,
    context: BuildContext,
  ) {
    this.largestCodes = largestCodes(booster);
    this.dataHasVectors = context.columns?.some(({ vector }) => vector) ?? false;
    this.columnOf = fieldColumns(plan, context);
  }

  /** Undefined where the field is a number, which includes a code that the data holds ready made. */
  levelsOf(slot: number, field: string): Scalar[] | 'unknown' | undefined {
    if (this.booster.featureTypes[slot] !== 'c' && !this.largestCodes.has(slot)) return undefined;
    const stored = this.booster.levels.get(slot)?.values;
    const holdsCodes = this.comesFromVector(field) || this.plan.optionsOf(field).kind === 'continuous';
    return stored ?? (holdsCodes ? undefined : 'unknown');
  }

  /** Holds the levels in use against what the booster knows of them. */
  checked(slot: number, feature: Feature): Feature {
    const { levels, field } = feature;
    if (!levels || !field) return feature;
    const { values, doubtful } = this.booster.levels.get(slot) ?? {};
    const isListed = this.plan.optionsOf(field).levels !== undefined;
    if (doubtful && !isListed) {
      this.warn(
        field,
        'XGBoost 3.1 to 3.3 cut pandas levels that are not plain ASCII at the wrong place',
        'may be garbled',
      );
    }
    if (levels.includes('') && !this.comesFromVector(field)) this.plan.facts.observations.push(emptyLevel(field));
    const stored = doubtful ? [] : (values ?? []).map(String);
    const codes = new Map(stored.map((level, code) => [level, code]));
    // Listing only some of the stored levels says which are valid. It does not renumber them.
    if (levels.length < stored.length && levels.every((level) => codes.has(level)) && !this.comesFromVector(field)) {
      const entries = levels.map((level, position): [number, number] => [position, codes.get(level)!]);
      return {
        ...feature,
        levels: stored,
        value: this.plan.derive(`storedCode(${field})`, lookup(feature.value, entries)),
      };
    }
    const moved = levels.find((level, position) => (codes.get(level) ?? position) !== position);
    const largest = this.largestCodes.get(slot) ?? -1;
    if (moved !== undefined) {
      this.warn(field, `The booster gives ${quote(moved)} the code ${codes.get(moved)}`, 'are in another order');
    } else if (largest >= levels.length) {
      this.warn(field, `The trees test the code ${largest}`, `are too few, at ${levels.length}`);
    }
    return feature;
  }

  /** A field with a column of its own holds levels, whatever lists the dataset has in other columns. */
  private comesFromVector(field: string): boolean {
    return this.dataHasVectors && !this.columnOf(field);
  }

  private warn(field: string, evidence: string, fault: string): void {
    this.plan.facts.observations.push({
      code: 'doubtful-levels',
      message: `${evidence}, so the levels of ${quote(field)} ${fault}. List every level in the order of training.`,
      fields: [{ name: field }],
      warn: true,
    });
  }
}
