import { call, isConstant } from '../../plan/compose';
import { isRef } from '../../plan/expression';
import type { Expr, Ref } from '../../plan/expression';
import { valueTypeOf } from '../../plan/plan';
import type { FieldKind, Forest, InputField, Linear, Predictor, Rejection, Result, Step } from '../../plan/plan';
import { dependencies, prune } from '../../plan/prune';
import { UniqueNames } from '../../plan/unique-names';
import { entryOf } from '../../project/dictionary';
import type { FieldOptions } from '../../project/field-options';
import type { BuiltModel, SourceFacts, TrainedField } from '../built-model';
import { chosenTreatments } from './chosen-treatments';
import { resolveField } from './resolve-field';
import type { Choices } from './resolve-field';

export interface DeclaredInput {
  /** The field's value after the analyst's treatments. Its type is the one that the analyst chose. */
  value: Expr;
  field: InputField;
}

/** Collects the Plan while a source describes itself. Whatever the result does not need is dropped at the end. */
export class PlanBuilder {
  readonly facts: SourceFacts = { observations: [], annotations: [] };
  private readonly inputs = new Map<string, DeclaredInput & { trained: TrainedField }>();
  private readonly required = new Set<string>();
  private readonly steps: Step[] = [];
  private readonly derived = new Map<Expr, Ref>();
  private readonly rejections: Rejection[] = [];
  private readonly names = new UniqueNames();

  constructor(private readonly choices: Choices = {}) {}

  /** What the analyst chose for a field, for a source that must know before it declares the field. */
  optionsOf(name: string): FieldOptions {
    return entryOf(this.choices.fields, name) ?? {};
  }

  /** Whether the analyst has a say in what happens to a field's values, by its own choices or those of its kind. */
  isTreated(name: string, kind: FieldKind): boolean {
    const { missing, invalid, outliers } = chosenTreatments(name, kind, this.choices);
    const { levels, range } = this.optionsOf(name);
    return Boolean(missing.treat ?? invalid.treat ?? outliers.treat ?? levels ?? range ?? missing.values?.length);
  }

  /** Declares an input field. The first declaration of a name stands, and later ones return it. */
  input(name: string, trained: TrainedField): DeclaredInput {
    const known = this.inputs.get(name);
    if (known) return known;
    const field = resolveField(name, trained, this.choices);
    const ref: Ref = { op: 'input', type: valueTypeOf(field.type), name };
    // Some engines ignore a field's float type, so the Plan says the rounding aloud.
    const value = field.type === 'float' ? this.derive(`float(${name})`, call('float32', ref)) : ref;
    const { missing, invalid } = this.optionsOf(name);
    if (missing?.treat === 'returnInvalid' || invalid?.treat === 'returnInvalid') this.require(name);
    const declared = { value, field, trained };
    this.inputs.set(name, declared);
    return declared;
  }

  /** Keeps an input that no step reads, because its treatments can reject a row. */
  require(name: string): void {
    this.required.add(name);
  }

  /** Names a value, so that it is computed and written once. The name shows in the PMML: "index(workclass)". */
  derive(name: string, value: Expr): Expr {
    if (isRef(value) || value.op === 'constant') return value;
    let ref = this.derived.get(value);
    if (!ref) {
      ref = { op: 'derived', type: value.type, name: this.names.claim(name) };
      this.steps.push({ kind: 'derive', name: ref.name, value });
      this.derived.set(value, ref);
    }
    return ref;
  }

  /** The input fields that a value is computed from. */
  inputsBehind(value: Expr): string[] {
    return [...dependencies(this.steps, [value]).inputs];
  }

  /** Adds a forest and returns its outputs. List only the features that its trees use. */
  forest(forest: Omit<Forest, 'kind'>): Ref[] {
    return this.addPredictor({ kind: 'forest', ...forest });
  }

  /** Adds weighted sums and returns them. List only the features that have a weight. */
  linear(linear: Omit<Linear, 'kind'>): Ref[] {
    return this.addPredictor({ kind: 'linear', ...linear });
  }

  /** The first rejection that holds for a row gives its reason. */
  reject(rejection: Rejection): void {
    if (!isConstant(rejection.when, false) && !isConstant(rejection.when, null)) this.rejections.push(rejection);
  }

  finish(result: Result): BuiltModel {
    const declared = [...this.inputs.values()];
    const inputs = declared.map(({ field }) => field);
    const plan = prune({ inputs, steps: this.steps, rejections: this.rejections, result }, this.required);
    const used = new Set(plan.inputs);
    const fields = declared.map(({ field, trained }) => ({ field, trained, used: used.has(field) }));
    return { ...this.facts, plan, fields, allSteps: this.steps };
  }

  private addPredictor(predictor: Predictor): Ref[] {
    const outputs = predictor.outputs.map((output) => ({ ...output, name: this.names.claim(output.name) }));
    this.steps.push({ ...predictor, outputs } as Predictor);
    return outputs.map(({ name }) => ({ op: 'derived', type: 'number', name }));
  }
}
