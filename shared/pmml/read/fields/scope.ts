import { all, constant, isConstant, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { quote } from '../../../problem';
import type { Compilation } from '../compilation';
import type { Element } from '../xml/element';
import { invalidAt } from '../xml/faults';
import { numberOf } from './value';
import type { Place, Value } from './value';

interface Entry {
  at: Element;
  make: () => Value;
  value?: Value;
  busy?: boolean;
}

/** The fields that a part of the document can name. Each is read when it is first used. */
export class Scope {
  private readonly entries = new Map<string, Entry>();

  /** `conditions` are all true in the rows for which this part is evaluated. */
  constructor(
    readonly work: Compilation,
    private readonly parent?: Scope,
    private readonly conditions: Expr[] = [],
  ) {}

  /** A scope within this one, which is evaluated only where `condition` is true. */
  inner(condition: Expr = constant(true)): Scope {
    return new Scope(this.work, this, isConstant(condition, true) ? this.conditions : [...this.conditions, condition]);
  }

  /** A scope that is evaluated when this one is, but has none of its fields: the body of a function. */
  apart(): Scope {
    return new Scope(this.work, undefined, this.conditions);
  }

  define(name: string, at: Element, make: () => Value): void {
    if (this.entries.has(name)) invalidAt(at.line, `The field ${quote(name)} is defined twice.`);
    this.entries.set(name, { at, make });
  }

  has(name: string): boolean {
    return this.entries.has(name) || (this.parent?.has(name) ?? false);
  }

  wasRead(name: string): boolean {
    return this.entries.get(name)?.value !== undefined;
  }

  /** The element that defines a field. */
  declarationOf(name: string): Element | undefined {
    return this.entries.get(name)?.at ?? this.parent?.declarationOf(name);
  }

  resolve(name: string, at: Place): Value {
    const entry = this.entries.get(name);
    if (!entry) {
      if (this.parent) return this.parent.resolve(name, at);
      const cause = `The field ${quote(name)} is neither an active field of the MiningSchema nor a derived field.`;
      return invalidAt(at.line, cause);
    }
    if (entry.value) return entry.value;
    if (entry.busy) invalidAt(at.line, `The field ${quote(name)} is defined in terms of itself.`);
    entry.busy = true;
    return (entry.value = entry.make());
  }

  number(name: string, at: Place): Expr {
    return numberOf(this.work, this.resolve(name, at), at);
  }

  /** Gives no prediction to the rows that reach this scope and meet `condition`. */
  reject(condition: Expr, reason: string): void {
    if (isConstant(condition, false)) return;
    const reached = this.conditions.length ? when(all(this.conditions), condition, false) : condition;
    this.work.once(`reject ${this.work.idOf(reached)}`, () =>
      this.work.plan.reject({ when: reached, fields: this.work.fieldsBehind([condition]), reason }),
    );
  }
}
