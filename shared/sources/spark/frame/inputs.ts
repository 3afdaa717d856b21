// The columns that no stage makes. Spark does not save their types, so they are inferred from their use and the data.
import type { DataColumn } from '../../../dataset/dataset';
import type { FieldType } from '../../../plan/plan';
import { InputError, quote } from '../../../problem';
import type { TrainedField } from '../../built-model';
import { scalarColumn } from './column';
import type { Column, ScalarColumn } from './column';
import type { Scope } from './scope';

/** What a stage expects of a column. It matters only where the column turns out to be an input. */
export interface Usage extends Partial<TrainedField> {
  /** `number` takes a boolean too. By default the data decides. */
  wants?: 'number' | 'string' | 'vector';
  /** Set where integers behave otherwise than doubles. Elsewhere a number is a double, which accepts any later data. */
  typeMatters?: boolean;
  /** A vector's size. */
  size?: number;
}

const folded = (name: string): string => name.trim().toLowerCase();

export class Inputs {
  private readonly declared = new Map<string, Column>();

  constructor(private readonly scope: Scope) {}

  /** The dataset's column for an input, if there is one. */
  dataColumn(name: string): DataColumn | undefined {
    const { columns = [] } = this.scope.context;
    const wanted = this.scope.plan.optionsOf(name).column ?? name;
    const alike = columns.filter((column) => folded(column.name) === folded(wanted));
    return alike.length === 1 ? alike[0] : alike.find((column) => column.name === wanted);
  }

  /** Declares an input when it is first used. Like Spark, it takes names that differ only by case for one. */
  column(name: string, usage: Usage): Column {
    let column = this.declared.get(name.toLowerCase());
    if (!column) {
      column = usage.wants === 'vector' ? this.vector(name) : this.scalar(name, usage);
      this.declared.set(name.toLowerCase(), column);
    }
    return column;
  }

  private vector(name: string): never {
    throw new InputError({ cause: `The model starts from the vector ${quote(name)}.`, remedy: 'Not yet.' });
  }

  private scalar(name: string, usage: Usage): ScalarColumn {
    const { wants, typeMatters, size, ...known } = usage;
    const type = inferType(usage, this.dataColumn(name)?.type);
    const kind = usage.kind ?? (type === 'string' || type === 'boolean' ? 'categorical' : 'continuous');
    const { value, field } = this.scope.plan.input(name, { ...known, kind, type });
    if (field.missing.treat !== 'asIs' && field.missing.treat !== 'returnInvalid') this.scope.assumePresent(value);
    return scalarColumn(value, [name], { type: field.type });
  }
}

function inferType({ type, wants, typeMatters }: Usage, seen: FieldType | undefined): FieldType {
  if (type) return type;
  if (wants === 'string') return 'string';
  if (!seen || (seen === 'string' && wants === 'number')) return 'double';
  return seen === 'integer' && !typeMatters ? 'double' : seen;
}
