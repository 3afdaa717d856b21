import { lazy } from '../../../lazy';
import { isTrue, not } from '../../../plan/compose';
import type { Expr, Scalar, ValueType } from '../../../plan/expression';
import { both, either, NEVER } from '../frame/column';
import type { Scope } from '../frame/scope';
import { unsupportedSql } from './syntax';
import type { Node } from './syntax';
import type { Value } from './types';

/** What all the parts of one expression have in common. */
export interface Setting {
  scope: Scope;
  /** The column that is being computed. */
  output: string;
  /** Whether the stage is from this version of Spark or a later one. */
  since(major: number, minor?: number): boolean;
  translate(node: Node, context: Context, wants?: ValueType): Value;
  /** The type that an expression surely has. It is a hint for the inputs beside it. */
  guess(node: Node): ValueType | undefined;
  fieldsOf(node: Node): string[];
}

/** An operator or a function. */
export interface Operation {
  arity: [least: number, most: number];
  /** Left out where it depends on the arguments. */
  gives?: ValueType;
  translate(args: Node[], context: Context, wants?: ValueType): Value;
}

/** One place in an expression. It knows the rows in which Spark gets that far, since only those can fail there. */
export class Context {
  constructor(
    readonly setting: Setting,
    private readonly node: Node,
    private readonly reached: () => Expr,
  ) {}

  /** Spark 4 fails where earlier versions give null. */
  get ansi(): boolean {
    return this.setting.since(4);
  }

  at(node: Node): Context {
    return new Context(this.setting, node, this.reached);
  }

  /** For what Spark evaluates only where a condition holds. The condition is never missing. */
  given(condition: () => Expr): Context {
    const reached = lazy(() => this.share(both(this.reached(), condition())));
    return new Context(this.setting, this.node, reached);
  }

  /** Names an expression, so that repeating it does not grow the PMML. */
  share(expr: Expr): Expr {
    return this.setting.scope.derive(`part(${this.setting.output})`, expr);
  }

  shared({ type, value, missingIsNaN }: Value): Value {
    return { type, value: this.share(value), missingIsNaN: this.share(missingIsNaN) };
  }

  operand(node: Node, wants?: ValueType): Value {
    return this.shared(this.setting.translate(node, this.at(node), wants));
  }

  /** Spark stops at the first operand that is null. */
  operands(nodes: Node[], wants?: ValueType): Value[] {
    const values: Value[] = [];
    for (const [at, node] of nodes.entries()) {
      values.push(this.given(() => this.noneNull(values.slice(0, at))).operand(node, wants));
    }
    return values;
  }

  guess(nodes: Node[]): ValueType | undefined {
    return nodes.map((node) => this.setting.guess(node)).find(Boolean);
  }

  /** An argument that must be the same in every row. */
  constant<T extends Scalar>(node: Node, type: ValueType, what: string): T {
    const { value } = this.operand(node, type);
    if (value.op === 'constant' && value.type === type && value.value !== null) return value.value as T;
    throw unsupportedSql(`${what} that is not a fixed ${type === 'string' ? 'text' : type}`);
  }

  whole(node: Node, what: string): number {
    const number = this.constant<number>(node, 'number', what);
    if ((number | 0) === number) return number;
    throw unsupportedSql(`${what} that is not a whole number`);
  }

  isMissing(value: Expr): Expr {
    return this.setting.scope.isMissing(value);
  }

  isNull({ value, missingIsNaN }: Value): Expr {
    return both(this.isMissing(value), not(missingIsNaN));
  }

  isNaN({ value, missingIsNaN }: Value): Expr {
    return both(this.isMissing(value), missingIsNaN);
  }

  noneNull(values: Value[]): Expr {
    return not(values.map((value) => this.isNull(value)).reduce(either, NEVER));
  }

  /** The condition, with missing counted as false. */
  holds(condition: Expr): Expr {
    return this.setting.scope.canBeMissing(condition) ? isTrue(this.share(condition)) : condition;
  }

  /** Gives no prediction to the rows that get here and meet the condition. */
  reject(condition: Expr, reason: string): void {
    const when = both(this.reached(), this.holds(condition));
    this.setting.scope.reject(when, { fields: this.setting.fieldsOf(this.node) }, reason);
  }
}
