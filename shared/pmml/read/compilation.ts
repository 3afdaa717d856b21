import { call, constant, isMissing } from '../../plan/compose';
import { isRef, mapOperands, refsIn } from '../../plan/expression';
import type { Call, Expr, Ref } from '../../plan/expression';
import type { Feature, Predictor } from '../../plan/plan';
import { NOTHING_KNOWN, Presence } from '../../plan/presence';
import type { Known } from '../../plan/presence';
import type { PlanBuilder } from '../../sources/builder/plan-builder';
import type { Element } from './xml/element';

/** Functions that can give "not a number" from finite numbers. */
const PARTIAL = new Set(['ln', 'ln1p', 'log10', 'sqrt', 'asin', 'acos']);
/** A few lines of functions that call each other twice can unfold without end. */
const MOST_EXPRESSIONS = 2_000_000;
/** Enough of the fields behind a value to credit it to one or to blame a few. */
const MOST_SOURCES = 5;

function isPartial({ fn, args: [, second] }: Call, isOwn: boolean): boolean {
  const fixed = second?.op === 'constant' ? second.value : undefined;
  if (fn === 'pow') return !Number.isInteger(fixed);
  // The writer does not guard against 0 / 0, so what it wrote must be read without that guard too.
  return fn === 'modulo' || (fn === '/' && !isOwn) ? !fixed : PARTIAL.has(fn);
}

/** Looks at a part that an expression shares only once. */
class RememberingPresence extends Presence {
  private readonly answers = new WeakMap<Known, WeakMap<Expr, boolean>>();

  override mayBeMissing(expr: Expr, known: Known): boolean {
    const answers = this.answers.get(known) ?? new WeakMap<Expr, boolean>();
    this.answers.set(known, answers);
    if (!answers.has(expr)) answers.set(expr, super.mayBeMissing(expr, known));
    return answers.get(expr)!;
  }
}

/** One pass over a document: the Plan so far, and what is known of the values in it. */
export class Compilation {
  readonly functions = new Map<string, Element>();
  /** The tests of the writer's gate, which wait until the result is known. */
  readonly gateTests: { test: Expr; reject: () => void }[] = [];
  /** Values that several models ask for, such as a field with one inner treatment. */
  private readonly shared = new Map<string, unknown>();
  private readonly definitions = new Map<string, Expr>();
  private readonly sources = new Map<string, string[]>();
  private readonly ids = new WeakMap<Expr, number>();
  private readonly idsByShape = new Map<string, number>();
  private readonly present = new Map<number, boolean>();
  private readonly presence = new RememberingPresence({
    isField: isRef,
    isPartial: (partial) => isPartial(partial, this.isOwn),
    resolve: (ref) => !this.present.get(this.idOf(ref)),
  });
  private readonly assumed = new Map<number, Expr>();
  private readonly unrounded = new Map<Expr, Ref>();
  private readonly singles = new Set<number>();
  private spent = 0;

  /** A document that Modelport wrote spells out every case, so it needs no tests for invalid results. */
  constructor(
    readonly plan: PlanBuilder,
    readonly isOwn: boolean,
  ) {}

  spend(at: Element, expressions = 1): void {
    this.spent += expressions;
    if (this.spent > MOST_EXPRESSIONS) {
      at.unsupported(`a model that unfolds into more than ${MOST_EXPRESSIONS} expressions`, 'Export a smaller model.');
    }
  }

  /** The same number for expressions that are written the same. */
  idOf(expr: Expr): number {
    let id = this.ids.get(expr);
    if (id === undefined) {
      const flat = mapOperands(expr, (operand) => constant(this.idOf(operand)));
      const shape = JSON.stringify(flat, (_, part: unknown) => (typeof part === 'number' ? [String(part)] : part));
      id = this.idsByShape.get(shape) ?? this.idsByShape.size;
      this.idsByShape.set(shape, id);
      this.ids.set(expr, id);
    }
    return id;
  }

  once<T>(key: string, make: () => T): T {
    if (!this.shared.has(key)) this.shared.set(key, make());
    return this.shared.get(key) as T;
  }

  /** Names a value. Equal values get one step. */
  derive(name: string, value: Expr): Expr {
    if (isRef(value) || value.op === 'constant') return value;
    return this.once(`derive ${this.idOf(value)}`, () => {
      const ref = this.plan.derive(name, this.withoutRounding(value)) as Ref;
      this.definitions.set(ref.name, value);
      this.record(ref, [value], this.isAlwaysPresent(value), this.isFloat32(value));
      return ref;
    });
  }

  /** What a name stands for, or else the expression itself. */
  definitionOf(expr: Expr): Expr {
    return (expr.op === 'derived' && this.definitions.get(expr.name)) || expr;
  }

  addInput(name: string, value: Ref, alwaysPresent: boolean, isFloat32: boolean): void {
    const raw: Ref = { op: 'input', type: value.type, name };
    this.present.set(this.idOf(raw), alwaysPresent);
    if (value.op !== 'derived') return;
    this.record(value, [raw], alwaysPresent, isFloat32);
    this.unrounded.set(value, raw);
  }

  addPredictor(predictor: Predictor): Ref[] {
    const refs = predictor.kind === 'forest' ? this.plan.forest(predictor) : this.plan.linear(predictor);
    const reads = predictor.features.map(({ value }) => value);
    const present = predictor.kind === 'forest' || reads.every((value) => this.isAlwaysPresent(value));
    for (const ref of refs) this.record(ref, reads, present, predictor.precision === 'float32');
    return refs;
  }

  /** The first few input fields behind the expressions. */
  fieldsBehind(exprs: Expr[]): string[] {
    const names = refsIn(exprs).flatMap(({ op, name }) => (op === 'input' ? name : (this.sources.get(name) ?? [])));
    return [...new Set(names)].slice(0, MOST_SOURCES);
  }

  feature(value: Expr, label: string): Feature {
    const [field, another] = this.fieldsBehind([value]);
    return field !== undefined && another === undefined ? { value, label, field } : { value, label };
  }

  isAlwaysPresent(expr: Expr, known = NOTHING_KNOWN): boolean {
    return !this.presence.mayBeMissing(expr, known);
  }

  /** Notes what a value equals in every row that is not rejected. */
  assume(expr: Expr, equal: Expr): void {
    this.assumed.set(this.idOf(expr), equal);
  }

  simplest(expr: Expr): Expr {
    return this.assumed.get(this.idOf(expr)) ?? expr;
  }

  /** `isMissing`, folded where the value never is. */
  isMissing(expr: Expr): Expr {
    return this.isAlwaysPresent(expr) ? constant(false) : isMissing(expr);
  }

  float32(expr: Expr): Expr {
    if (expr.op === 'constant') return expr.value === null ? expr : constant(Math.fround(expr.value as number));
    return this.isFloat32(expr) ? expr : call('float32', expr);
  }

  /** To flag a float input as missing, there is no need to round it first. */
  private withoutRounding(value: Expr): Expr {
    if (value.op !== 'if' || value.condition.op !== 'isMissing' || value.otherwise.op !== 'constant') return value;
    const raw = this.unrounded.get(value.condition.operand);
    return raw ? { ...value, condition: isMissing(raw) } : value;
  }

  private isFloat32(expr: Expr): boolean {
    return expr.op === 'call' ? expr.fn === 'float32' : this.singles.has(this.idOf(expr));
  }

  private record(ref: Ref, reads: Expr[], present: boolean, isFloat32: boolean): void {
    this.sources.set(ref.name, this.fieldsBehind(reads));
    this.present.set(this.idOf(ref), present);
    if (isFloat32) this.singles.add(this.idOf(ref));
  }
}
