import { valueTypeOf } from '../../../plan/plan';
import type { FieldType, Precision } from '../../../plan/plan';
import { valuesOf } from '../fields/domain';
import type { Scope } from '../fields/scope';
import { dataTypeOf } from '../fields/value';
import type { Element } from '../xml/element';
import { parseNumber } from '../xml/numbers';
import type { Prediction } from './prediction';

/** The field that a model predicts. */
export class Target {
  readonly name?: string;
  /** The classes, in the DataDictionary's order, where it lists them. */
  readonly labels: string[];
  readonly isOrdinal: boolean;
  readonly type: FieldType;
  private readonly byNumber = new Map<number, string>();

  constructor(data?: Element, mining?: Element) {
    this.name = data?.optional('name') ?? mining?.optional('name');
    this.labels = data ? [...new Set(valuesOf(data, 'valid'))] : [];
    this.isOrdinal = (mining?.optional('optype') ?? data?.optional('optype')) === 'ordinal';
    this.type = (data && dataTypeOf(data)) ?? 'string';
    for (const label of this.labels) this.labelOf(label);
  }

  /** One spelling for each class: in a numeric target, "1" and "1.0" are the same. */
  labelOf(text: string): string {
    const number = valueTypeOf(this.type) === 'number' ? parseNumber(text) : NaN;
    if (Number.isNaN(number)) return text;
    if (!this.byNumber.has(number)) this.byNumber.set(number, text);
    return this.byNumber.get(number)!;
  }

  /** The listed classes, if they are this model's, and then any others that it names. */
  labelsWith(found: readonly string[]): string[] {
    return [...new Set([...(found.some((label) => this.labels.includes(label)) ? this.labels : []), ...found])];
  }
}

/** A model that has been read. */
export interface ReadModel {
  prediction: Prediction;
  /** The OutputFields that others may read, and the scope in which they are defined. */
  outputs: { field: Element; scope: Scope }[];
}

/** What a model's reader is given. */
export interface Setting {
  scope: Scope;
  target: Target;
  task: 'regression' | 'classification' | 'clustering';
  precision: Precision;
  /** Reads a model within this one. */
  readInner(model: Element, scope: Scope): ReadModel;
}
