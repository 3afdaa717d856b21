// The outermost MiningSchema and the DataDictionary give the Plan its input fields.
import { all, any, isIn, isConstant, not } from '../../../plan/compose';
import type { Expr, Ref } from '../../../plan/expression';
import type { FieldType, InputField, Treatments } from '../../../plan/plan';
import { replacementsOf, replacesByMissing } from '../../../plan/replacements';
import { quote } from '../../../problem';
import type { Observation, TrainedField } from '../../../sources/built-model';
import type { Element } from '../xml/element';
import { innerModels } from '../xml/inner-models';
import { hullOf, isOutside, readDomain } from './domain';
import type { Domain } from './domain';
import type { Scope } from './scope';
import { applyTreatments, hasTreatments, readTreatments } from './treatments';
import { cast, dataTypeOf } from './value';
import type { Value } from './value';

const KINDS = ['continuous', 'categorical', 'ordinal'] as const;
const USAGES = ['active', 'predicted', 'target', 'supplementary', 'frequencyWeight', 'analysisWeight'] as const;

export function miningFieldsOf(model: Element, role: 'active' | 'target'): Element[] {
  return model
    .requiredChild('MiningSchema')
    .all('MiningField')
    .filter((field) => field.choice('usageType', USAGES, 'active').replace('predicted', 'target') === role);
}

export function readDataFields(root: Element): Map<string, Element> {
  const fields = new Map<string, Element>();
  for (const field of root.requiredChild('DataDictionary').all('DataField')) {
    const name = field.required('name');
    if (fields.has(name)) field.invalid(`The field ${quote(name)} is defined twice.`);
    fields.set(name, field);
  }
  return fields;
}

/** An integer field whose treatments put in fractions, as a mean does, has to hold them. */
function holdingType(type: FieldType, treatments: Treatments): FieldType {
  return type === 'integer' && !replacementsOf(treatments).every(Number.isInteger) ? 'double' : type;
}

function trainedField(
  data: Element,
  mining: Element,
  type: FieldType,
  domain: Domain,
): TrainedField & Treatments & Pick<InputField, 'sentinels'> {
  const treatments = readTreatments(mining, type);
  if (domain.levels && domain.intervals.length) data.unsupported('a DataField with both an Interval and valid Values');
  return {
    kind: mining.choice('optype', KINDS, data.choice('optype', KINDS, 'continuous')),
    type: holdingType(type, treatments),
    levels: domain.levels,
    range: hullOf(domain.intervals),
    sentinels: domain.missing.filter((value) => value !== ''),
    ...treatments,
  };
}

/** The values that the door has put in place of others, which nothing examines again. */
function isReplacement(x: Expr, field: InputField): Expr {
  return isIn(
    x,
    replacementsOf(field).filter((value) => typeof value === x.type),
  );
}

function isReadInside(model: Element, name: string): boolean {
  const fields = innerModels(model).flatMap((inner) =>
    inner.all('MiningSchema').flatMap((schema) => schema.all('MiningField')),
  );
  return fields.some((field) => field.optional('name') === name);
}

/** Engines differ on whether a nested model judges a replacement again. */
function doubtfulReplacement(name: string): Observation {
  const message = `The file replaces some values of ${quote(name)} by one that it also lists as missing. Modelport gives the model that value, but an engine may take it for missing again. A file saved from here leaves no such doubt.`;
  return { code: 'replacement-is-missing', message, fields: [], warn: true };
}

function readInput(scope: Scope, model: Element, data: Element, mining: Element): () => Value {
  const { work } = scope;
  const name = data.required('name');
  const type = dataTypeOf(data) ?? data.invalid('DataField lacks the attribute dataType.');
  const domain = readDomain(data, type);
  const trained = trainedField(data, mining, type, domain);
  const { value: expr, field } = work.plan.input(name, trained);
  if (replacesByMissing({ ...trained, markers: [] }) && isReadInside(model, name)) {
    work.plan.facts.observations.push(doubtfulReplacement(name));
  }
  const restricted = work.isOwn || trained.levels || trained.range;
  if (field.missing.treat === 'returnInvalid' || (field.invalid.treat === 'returnInvalid' && restricted)) {
    work.plan.require(name);
  }
  work.addInput(name, expr as Ref, field.missing.treat !== 'asIs', field.type === 'float');

  return () => {
    const raw: Value = { expr, type: field.type, levels: field.levels };
    if (field.type === 'float') raw.unrounded = { op: 'input', type: 'number', name };
    if (field.invalid.treat === 'asIs' && (field.levels || field.range)) {
      raw.invalid = isOutside(expr, { levels: field.levels, intervals: field.range ? [field.range] : [], invalid: [] });
    }
    // The analyst may have given the column another type than the model computes with.
    const value =
      field.type === trained.type || (expr.type === 'number' && type === 'integer') ? raw : cast(work, raw, type, data);
    const replaced = [field.missing, field.invalid].flatMap((treatment) =>
      'value' in treatment ? [treatment.value] : [],
    );
    if (value.levels) value.levels = [...new Set([...value.levels, ...replaced])];

    // The door knows one range and a list of valid values. Gaps and lists of invalid values are treated behind it.
    const gapped = domain.intervals.length > 1 && !work.plan.optionsOf(name).range;
    const left = isOutside(value.expr, { intervals: gapped ? domain.intervals : [], invalid: domain.invalid });
    if (isConstant(left, false)) return value;
    const invalid = all([any([left, value.invalid ?? false]), not(isReplacement(value.expr, field))]);
    return applyTreatments(scope, name, { ...value, invalid }, { ...field, outliers: { treat: 'asIs' } });
  };
}

export function defineInputs(scope: Scope, model: Element, dataFields: Map<string, Element>): void {
  for (const mining of miningFieldsOf(model, 'active')) {
    const name = mining.required('name');
    const data = dataFields.get(name);
    if (data) scope.define(name, mining, readInput(scope, model, data, mining));
    // Some exporters list derived fields here too.
    else if (hasTreatments(mining)) mining.invalid(`The DataDictionary has no field ${quote(name)}.`);
  }
}

/** The fields as a model within another sees them, after its own MiningSchema's treatments. */
export function innerScope(outer: Scope, model: Element): Scope {
  const scope = outer.inner();
  for (const mining of miningFieldsOf(model, 'active').filter(hasTreatments)) {
    const name = mining.required('name');
    scope.define(name, mining, () => {
      const value = outer.resolve(name, mining);
      return applyTreatments(scope, name, value, readTreatments(mining, value.type));
    });
  }
  return scope;
}
