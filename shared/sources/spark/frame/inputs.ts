// The columns that no stage makes. Spark does not save their types, so they are inferred from their use and the data.
import type { FieldKind, FieldType } from '../../../plan/plan';
import { InputError } from '../../../problem';
import { fieldColumns } from '../../builder/field-columns';
import type { ColumnOfField } from '../../builder/field-columns';
import { PlanBuilder } from '../../builder/plan-builder';
import type { TrainedField } from '../../built-model';
import type { BuildContext } from '../../source';
import { scalarColumn } from './column';
import type { Column, ScalarColumn } from './column';
import { inputVector } from './input-vector';
import { Scope } from './scope';

/** What a stage expects of a column. It matters only where the column turns out to be an input. */
export interface Usage extends Partial<TrainedField> {
  /** `number` takes a boolean too. By default the data decides. */
  wants?: 'number' | 'string' | 'vector';
  /** Set where integers behave otherwise than doubles. Elsewhere a number is a double, which accepts any later data. */
  typeMatters?: boolean;
  /** A vector's size, or the least that it can be. */
  size?: number;
  leastSize?: number;
  /** Set by a stage that turns an indexer's extra category into a missing value. */
  restoresMissing?: boolean;
}

/** Every use of every input, from a trial run. A field is declared once, and must suit all its readers. */
export interface Survey {
  uses: ReadonlyMap<string, Usage[]>;
  complete: boolean;
}

const countUses = (uses: Survey['uses']): number => [...uses.values()].flat().length;

function inferType({ type, wants, typeMatters }: Usage, seen: FieldType | undefined): FieldType {
  if (type) return type;
  if (wants === 'string') return 'string';
  if (!seen || (seen === 'string' && wants === 'number')) return 'double';
  return seen === 'integer' && !typeMatters ? 'double' : seen;
}

/** The use that says most about the field, with whatever the others add about its type. */
function merge(uses: Usage[]): Usage {
  return {
    ...(uses.find((use) => use.levels) ?? uses.find((use) => use.explains) ?? uses[0]),
    type: uses.find((use) => use.type)?.type,
    wants: uses.find((use) => use.wants)?.wants,
    typeMatters: uses.some((use) => use.typeMatters),
    knownTexts: uses.flatMap((use) => use.knownTexts ?? []),
  };
}

export class Inputs {
  /** The dataset's column for an input, if there is one. */
  readonly dataColumn: ColumnOfField;
  private readonly declared = new Map<string, Column>();
  private readonly uses = new Map<string, Usage[]>();

  /** In a trial run the scope's Plan is a throwaway, and `chosen` is the one that has the analyst's choices. */
  constructor(
    readonly scope: Scope,
    private readonly survey?: Survey,
    private readonly chosen: PlanBuilder = scope.plan,
  ) {
    this.dataColumn = fieldColumns(chosen, scope.context);
  }

  /** A trial can fail on a type that a later use would have set right, so it is repeated while it gets further. */
  static survey(plan: PlanBuilder, context: BuildContext, run: (inputs: Inputs) => void): Survey {
    let survey: Survey = { uses: new Map(), complete: false };
    for (;;) {
      const inputs = new Inputs(new Scope(new PlanBuilder(), context), survey, plan);
      try {
        run(inputs);
        return { uses: inputs.uses, complete: true };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
      // The real run reports the error, if it still stands.
      if (countUses(inputs.uses) <= countUses(survey.uses)) return survey;
      survey = { uses: inputs.uses, complete: false };
    }
  }

  /** Whether only one stage reads an input, so that what the stage does to it can be the field's own treatments. */
  hasOneReader(name: string): boolean {
    return Boolean(this.survey?.complete) && this.survey?.uses.get(name.toLowerCase())?.length === 1;
  }

  isTreated(name: string, kind: FieldKind): boolean {
    return this.chosen.isTreated(name, this.chosen.optionsOf(name).kind ?? kind);
  }

  /** Declares an input when it is first used. Like Spark, it takes names that differ only by case for one. */
  column(name: string, usage: Usage): Column {
    const key = name.toLowerCase();
    this.uses.set(key, [...(this.uses.get(key) ?? []), usage]);
    let column = this.declared.get(key);
    if (!column) {
      const uses = [usage, ...(this.survey?.uses.get(key) ?? [])];
      column = this.isVector(name, uses) ? inputVector(this.scope, name, uses) : this.scalar(name, merge(uses));
      this.declared.set(key, column);
    }
    return column;
  }

  private isVector(name: string, uses: Usage[]): boolean {
    if (uses.some(({ wants }) => wants === 'vector')) return true;
    const inData = this.dataColumn(name);
    return inData ? Boolean(inData.vector) : uses.some(({ size = 1 }) => size > 1);
  }

  private scalar(name: string, usage: Usage): ScalarColumn {
    const { wants, typeMatters, size, leastSize, restoresMissing, ...known } = usage;
    const inData = this.dataColumn(name);
    const inferred = inferType(usage, inData?.type);
    const type = this.chosen === this.scope.plan ? inferred : (this.chosen.optionsOf(name).type ?? inferred);
    const kind = usage.kind ?? (type === 'string' || type === 'boolean' ? 'categorical' : 'continuous');
    const { value, field } = this.scope.plan.input(name, { ...known, kind, type });
    if (field.missing.treat !== 'asIs' && field.missing.treat !== 'returnInvalid') this.scope.assumePresent(value);
    const digits = field.type === 'double' || field.type === inData?.type ? inData?.digits : undefined;
    return scalarColumn(value, [name], { type: field.type, digits });
  }
}
