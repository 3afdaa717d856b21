import { isMissing } from '../../../plan/compose';
import { operandsOf } from '../../../plan/expression';
import type { Expr, FunctionName } from '../../../plan/expression';
import type { PlanBuilder } from '../../builder/plan-builder';
import type { BuildContext } from '../../source';
import { NEVER } from './column';

/** Functions that give no number for some numbers. */
const PARTIAL = new Set<FunctionName>(['/', 'modulo', 'pow', 'ln', 'ln1p', 'log10', 'sqrt', 'asin', 'acos']);

/** One building of a Plan. It remembers which values cannot be missing, so that stages need not guard them. */
export class Scope {
  private readonly present = new Set<Expr>();
  private readonly definitions = new Map<Expr, Expr>();

  constructor(
    readonly plan: PlanBuilder,
    readonly context: BuildContext,
  ) {}

  /** Names a value, as `PlanBuilder.derive` does. */
  derive(name: string, value: Expr): Expr {
    const named = this.plan.derive(name, value);
    if (named !== value) this.definitions.set(named, value);
    return named;
  }

  /** Records that the value is missing in no row that gets a prediction. */
  assumePresent(value: Expr): Expr {
    this.present.add(value);
    return value;
  }

  canBeMissing(value: Expr): boolean {
    if (this.present.has(value)) return false;
    const can = this.examine(value);
    if (!can) this.present.add(value);
    return can;
  }

  /** Like `isMissing`, but false outright where that is known. */
  isMissing(value: Expr): Expr {
    return this.canBeMissing(value) ? isMissing(value) : NEVER;
  }

  /** Gives no prediction to the rows in which Spark fails, or which it drops. */
  reject(when: Expr, { fields }: { fields: string[] }, reason: string): void {
    this.plan.reject({ when, fields, reason });
  }

  rejectMissing(column: { value: Expr; fields: string[] }, reason: string): void {
    this.reject(this.isMissing(column.value), column, reason);
    this.assumePresent(column.value);
  }

  private examine(value: Expr): boolean {
    switch (value.op) {
      case 'constant':
        return value.value === null;
      case 'isMissing':
      case 'isIn':
        return false;
      case 'input':
      case 'derived': {
        const definition = this.definitions.get(value);
        return !definition || this.canBeMissing(definition);
      }
      case 'lookup':
        return value.otherwise === null || (value.ifMissing === null && this.canBeMissing(value.operand));
      case 'if': {
        const { condition, then, otherwise } = value;
        if (condition.op === 'isMissing' && condition.operand === otherwise) return this.canBeMissing(then);
        break;
      }
      case 'call': {
        const divisor = value.fn === '/' ? value.args[1] : undefined;
        if (PARTIAL.has(value.fn) && !(divisor?.op === 'constant' && divisor.value)) return true;
      }
    }
    return operandsOf(value).some((operand) => this.canBeMissing(operand));
  }
}
