// Writes the Plan's expressions. Engines differ on a missing argument, so no function is ever given one.
import { isConstant } from '../../plan/compose';
import { isRef } from '../../plan/expression';
import type { Call, Choice, Expr, Interpolation, SetTest } from '../../plan/expression';
import type { InputField } from '../../plan/plan';
import { keyOf, knowing, NOTHING_KNOWN, Presence, presentWhen } from '../../plan/presence';
import type { Known } from '../../plan/presence';
import { replacesByInvalid } from '../../plan/replacements';
import type { PmmlVersion } from '../../project/pmml-options';
import { apply, applyTo, DATA_TYPES, fieldRef, literal, mapValues, missingLiteral, passingInvalid } from './apply';
import { optypeOf } from './data-fields';
import type { FieldTable } from './field-table';
import { FunctionSpeller } from './functions';
import { coalesced } from './shared-parts';
import { element } from './xml';
import type { XmlElement } from './xml';

/** Markup that is right, and not missing, wherever the fields it needs are present. */
interface Guarded {
  needs: Expr[];
  markup: XmlElement;
}

const PASS_MISSING_ON = new Set(['+', '-', '*', '/']);

export interface Definitions {
  inputs: ReadonlyMap<string, InputField>;
  /** The expression of each derived value, or the name of the segment result that holds it. */
  derived: ReadonlyMap<string, Expr | string>;
  shared: ReadonlySet<Expr>;
}

export class ExpressionWriter {
  readonly functions: FunctionSpeller;
  private readonly presence: Presence;
  private readonly invalid = new Map<Expr, boolean>();
  private readonly names = new Map<string | Expr, string>();

  constructor(
    private readonly definitions: Definitions,
    private readonly table: FieldTable,
    version: PmmlVersion,
  ) {
    this.functions = new FunctionSpeller(version, (name, dataType, value) => table.define(name, dataType, value));
    this.presence = new Presence({
      isField: (expr) => this.isField(expr),
      isPartial: (call) => this.functions.domainOf(call) !== undefined,
      resolve: (ref) => this.inputOf(ref)?.missing.treat === 'asIs' || (this.definitionOf(ref) ?? false),
    });
  }

  inputOf(expr: Expr): InputField | undefined {
    return expr.op === 'input' ? this.definitions.inputs.get(expr.name) : undefined;
  }

  /** The expression behind a derived value. */
  definitionOf(expr: Expr): Expr | undefined {
    const definition = expr.op === 'derived' ? this.definitions.derived.get(expr.name) : undefined;
    return typeof definition === 'object' ? definition : undefined;
  }

  mayBeMissing(expr: Expr): boolean {
    return this.presence.mayBeMissing(expr, NOTHING_KNOWN);
  }

  /** The name of a field that holds `expr`, which is defined when it is first asked for. */
  fieldOf(expr: Expr, wanted: string = expr.op === 'call' ? expr.fn : expr.op): string {
    if (expr.op === 'input') return expr.name;
    const definition = expr.op === 'derived' ? this.definitions.derived.get(expr.name)! : expr;
    if (typeof definition === 'string') return definition;
    return this.named(keyOf(expr), () => {
      const name = isRef(expr) ? expr.name : /^\w/.test(wanted) ? wanted : 'arithmetic';
      return this.table.define(name, DATA_TYPES[expr.type], this.inline(definition, NOTHING_KNOWN));
    });
  }

  /** Like `fieldOf`, but a number is a continuous double: engines divide integers as such, and do not order categories. */
  operandFieldOf(expr: Expr, wanted?: string): string {
    const input = this.inputOf(expr);
    if (!input || expr.type !== 'number' || (input.type === 'double' && optypeOf(input) === 'continuous')) {
      return this.fieldOf(expr, wanted);
    }
    return this.named(`double:${input.name}`, () =>
      this.table.define(`double(${input.name})`, 'double', fieldRef(input.name)),
    );
  }

  /** PMML4S makes a double of an integer that it moves to a bound, and then misses it among integer keys. */
  private keyFieldOf(expr: Expr): string {
    const isClipped = this.inputOf(expr)?.outliers.treat === 'asExtremeValues';
    return isClipped ? this.operandFieldOf(expr, 'key') : this.fieldOf(expr, 'key');
  }

  private named(key: string | Expr, define: () => string): string {
    const name = this.names.get(key) ?? define();
    this.names.set(key, name);
    return name;
  }

  private isField(expr: Expr): boolean {
    return isRef(expr) || expr.op === 'lookup' || expr.op === 'interpolate' || this.definitions.shared.has(expr);
  }

  private write(expr: Expr, known: Known): XmlElement {
    return this.isField(expr) ? fieldRef(this.operandFieldOf(expr)) : this.inline(expr, known);
  }

  /** For tests that take a field of any type as it is. */
  private writeRaw(expr: Expr, known: Known): XmlElement {
    return expr.op === 'input' ? fieldRef(expr.name) : this.write(expr, known);
  }

  private inline(expr: Expr, known: Known): XmlElement {
    switch (expr.op) {
      case 'input':
      case 'derived':
        return this.write(expr, known);
      case 'constant':
        return expr.value === null ? missingLiteral(expr.type) : literal(expr.value);
      case 'call':
        if (!PASS_MISSING_ON.has(expr.fn)) return this.guard(this.guardedCall(expr, known));
        return applyTo(
          expr.fn,
          expr.args.map((arg) => this.write(arg, known)),
        );
      case 'if':
        return this.writeChoice(expr, known);
      case 'isMissing':
        return apply('isMissing', this.writeRaw(expr.operand, known));
      case 'isIn':
        return this.writeSetTest(expr, known);
      case 'lookup': {
        const entries = expr.entries.filter(([key]) => this.canHold(expr.operand, key));
        return mapValues(this.keyFieldOf(expr.operand), DATA_TYPES[expr.type], entries, expr.otherwise, expr.ifMissing);
      }
      case 'interpolate':
        return this.writeInterpolation(expr);
    }
  }

  /** JPMML-Evaluator parses a listed value as the field's type, and fails on a fraction in an integer field. */
  private canHold(operand: Expr, value: unknown): boolean {
    return this.inputOf(operand)?.type !== 'integer' || Number.isInteger(value);
  }

  private writeSetTest({ operand, values }: SetTest, known: Known): XmlElement {
    return applyTo('isIn', [this.write(operand, known), ...values]);
  }

  private writeInterpolation({ operand, points }: Interpolation): XmlElement {
    const norms = points.map(([orig, norm]) => element('LinearNorm', { orig, norm }));
    return element('NormContinuous', { field: this.operandFieldOf(operand), outliers: 'asExtremeValues' }, norms);
  }

  private writeChoice(choice: Choice, known: Known): XmlElement {
    const markup = this.writeBranches(choice, known);
    return this.mayBeInvalid(choice) ? passingInvalid(markup) : markup;
  }

  /** Whether the value can be one that a field calls invalid, and lets through or puts in. */
  private mayBeInvalid(expr: Expr): boolean {
    if (expr.op === 'if') return this.mayBeInvalid(expr.then) || this.mayBeInvalid(expr.otherwise);
    const definition = this.definitionOf(expr);
    if (!definition) {
      const input = this.inputOf(expr);
      return input !== undefined && (input.invalid.treat === 'asIs' || replacesByInvalid(input));
    }
    if (!this.invalid.has(definition)) this.invalid.set(definition, this.mayBeInvalid(definition));
    return this.invalid.get(definition)!;
  }

  private writeBranches(choice: Choice, known: Known): XmlElement {
    const first = coalesced(choice);
    if (first) {
      const guarded = this.guarded(first, known);
      return guarded.needs.length ? this.guard(guarded, this.write(choice.then, known)) : guarded.markup;
    }
    const { needs, markup: test } = this.guarded(choice.condition, known);
    const branch = (expr: Expr, truth: boolean): XmlElement =>
      this.write(expr, knowing(known, [...needs, ...presentWhen(choice.condition, truth)]));
    const branches = [branch(choice.then, true)];
    if (!isConstant(choice.otherwise, null)) branches.push(branch(choice.otherwise, false));
    return this.guard({ needs, markup: apply('if', test, ...branches) });
  }

  private guard({ needs, markup }: Guarded, otherwise?: XmlElement): XmlElement {
    if (needs.length === 0) return markup;
    const tests = [...new Set(needs.map((need) => this.fieldOf(need)))].map((name) =>
      apply('isNotMissing', fieldRef(name)),
    );
    return apply('if', tests.length > 1 ? applyTo('and', tests) : tests[0]!, markup, ...(otherwise ? [otherwise] : []));
  }

  private guarded(expr: Expr, known: Known): Guarded {
    if (!this.presence.mayBeMissing(expr, known)) return { needs: [], markup: this.write(expr, known) };
    const isTotal = expr.op === 'call' && !this.isField(expr) && !this.functions.domainOf(expr);
    return isTotal ? this.guardedCall(expr, known) : this.guardedField(expr, known);
  }

  private guardedField(expr: Expr, known: Known): Guarded {
    if (expr.op === 'constant' && expr.value !== null) return { needs: [], markup: literal(expr.value) };
    return {
      needs: this.presence.mayBeMissing(expr, known) ? [expr] : [],
      markup: fieldRef(this.operandFieldOf(expr)),
    };
  }

  private guardedCall(call: Call, known: Known): Guarded {
    const [first] = call.args;
    if (call.fn === 'not' && first?.op === 'isMissing') {
      return { needs: [], markup: apply('isNotMissing', this.writeRaw(first.operand, known)) };
    }
    const domain = this.functions.domainOf(call);
    const byField = domain !== undefined || this.functions.needsField(call);
    const parts = call.args.map((arg) => (byField ? this.guardedField(arg, known) : this.guarded(arg, known)));
    const args = parts.map(({ markup }) => markup);
    const markup = this.functions.spell(call, args);
    return { needs: parts.flatMap(({ needs }) => needs), markup: domain ? apply('if', domain(args), markup) : markup };
  }
}
