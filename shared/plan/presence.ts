// Which values can be missing, so that only those are guarded.
import { isRef } from './expression';
import type { Call, Expr, Ref } from './expression';

/** What is known not to be missing at some place in an expression: fields by their key, other parts as they are. */
export type Known = ReadonlySet<string | Expr>;

export const NOTHING_KNOWN: Known = new Set();

export const keyOf = (expr: Expr): string | Expr => (isRef(expr) ? `${expr.op}:${expr.name}` : expr);

export function knowing(known: Known, present: Expr[]): Known {
  return present.length ? new Set([...known, ...present.map(keyOf)]) : known;
}

/** What cannot be missing once `condition` has come out as `truth`. */
export function presentWhen(condition: Expr, truth: boolean): Expr[] {
  if (condition.op === 'isMissing') return truth ? [] : [condition.operand];
  if (condition.op === 'isIn') return truth ? [condition.operand] : [];
  if (condition.op !== 'call') return [];
  if (condition.fn === 'not') return presentWhen(condition.args[0]!, !truth);
  if (condition.fn === (truth ? 'and' : 'or')) return condition.args.flatMap((arg) => presentWhen(arg, truth));
  return condition.args.filter(isRef);
}

interface Definitions {
  /** Whether an expression is written as a field, so that nothing known around it applies inside. */
  isField(expr: Expr): boolean;
  /** A field's expression, or whether it can be missing if it has none. */
  resolve(ref: Ref): Expr | boolean;
  isPartial(call: Call): boolean;
}

export class Presence {
  private readonly fields = new Map<string | Expr, boolean>();

  constructor(private readonly definitions: Definitions) {}

  mayBeMissing(expr: Expr, known: Known): boolean {
    const key = keyOf(expr);
    if (known.has(key)) return false;
    if (!this.definitions.isField(expr)) return this.byOperands(expr, known);
    let answer = this.fields.get(key);
    if (answer === undefined) {
      const definition = isRef(expr) ? this.definitions.resolve(expr) : expr;
      answer = typeof definition === 'boolean' ? definition : this.byOperands(definition, NOTHING_KNOWN);
      this.fields.set(key, answer);
    }
    return answer;
  }

  private byOperands(expr: Expr, known: Known): boolean {
    switch (expr.op) {
      case 'constant':
        return expr.value === null;
      case 'call':
        return this.definitions.isPartial(expr) || expr.args.some((arg) => this.mayBeMissing(arg, known));
      case 'if':
        return (
          this.mayBeMissing(expr.condition, known) ||
          this.mayBeMissing(expr.then, knowing(known, presentWhen(expr.condition, true))) ||
          this.mayBeMissing(expr.otherwise, knowing(known, presentWhen(expr.condition, false)))
        );
      case 'isMissing':
      case 'isIn':
        return false;
      case 'lookup':
        return expr.otherwise === null || (expr.ifMissing === null && this.mayBeMissing(expr.operand, known));
      case 'interpolate':
        return this.mayBeMissing(expr.operand, known);
      default:
        return this.mayBeMissing(expr, known);
    }
  }
}
