// PMML's expressions, and the derived fields that name them.
import { call, constant, missing } from '../../../plan/compose';
import { valueTypeOf } from '../../../plan/plan';
import type { FieldType } from '../../../plan/plan';
import { NOTHING_KNOWN } from '../../../plan/presence';
import { quote } from '../../../problem';
import { valuesOf } from '../fields/domain';
import type { Scope } from '../fields/scope';
import { cast, dataTypeOf, named, orElse, requireScalar, scalarAttribute, scalarOf } from '../fields/value';
import type { Value } from '../fields/value';
import type { Element } from '../xml/element';
import { EXPRESSIONS } from '../xml/vocabulary';
import { readApply } from './apply';
import type { Context } from './context';
import { readDiscretize, readMapValues, readNormContinuous, readNormDiscrete } from './mappings';
import { readTextIndex } from './text-index';

function inferType(text: string): FieldType {
  if (/^\s*[+-]?\d+\s*$/.test(text)) return 'integer';
  return /\d/.test(text) && scalarOf(text, 'double') !== undefined ? 'double' : 'string';
}

function readConstant(element: Element): Value {
  const { text } = element;
  const declared = dataTypeOf(element);
  const type = declared ?? inferType(text);
  const isNumber = valueTypeOf(type) === 'number';
  if (element.flag('missing') || (declared !== 'string' && !text) || (isNumber && text.trim() === 'NaN')) {
    return { expr: missing(valueTypeOf(type)), type };
  }
  return { expr: constant(requireScalar(text, type, element)), type, literal: declared ? undefined : text };
}

function readFieldRef(element: Element, { scope }: Context): Value {
  const value = scope.resolve(element.required('field'), element);
  const simplest = { ...value, expr: scope.work.simplest(value.expr) };
  return orElse(scope.work, simplest, scalarAttribute(element, 'mapMissingTo', value.type));
}

const READERS = new Map<string, (element: Element, context: Context) => Value>([
  ['Constant', readConstant],
  ['FieldRef', readFieldRef],
  ['NormContinuous', readNormContinuous],
  ['NormDiscrete', readNormDiscrete],
  ['Discretize', readDiscretize],
  ['MapValues', readMapValues],
  ['TextIndex', readTextIndex],
  ['Apply', readApply],
]);

function read(element: Element, context: Context): Value {
  context.scope.work.spend(element);
  return (READERS.get(element.name) ?? element.unsupported(`the element ${element.name}`))(element, context);
}

/** The expression within a DerivedField or an OutputField, as the type that the field declares. */
export function readFieldBody(field: Element, scope: Scope, name = field.required('name')): Value {
  const type = dataTypeOf(field);
  const body = read(field.oneOf(EXPRESSIONS, 'expression'), {
    scope,
    read,
    expected: type,
    present: NOTHING_KNOWN,
    calling: [],
  });
  const value = cast(scope.work, body, type, field);
  const listed = valuesOf(field, 'valid').map((text) => requireScalar(text, value.type, field));
  const result = named(scope.work, name, value);
  if (type === 'integer' && (body.type === 'double' || body.type === 'float') && !scope.work.isOwn) {
    const isFraction = call('notEqual', result.expr, call('floor', result.expr));
    scope.reject(isFraction, `the integer field ${quote(name)} would hold a fraction`);
  }
  return {
    ...result,
    literal: undefined,
    invalid: undefined,
    levels: listed.length ? listed : value.invalid ? undefined : value.levels,
  };
}

export function defineDerivedFields(scope: Scope, container: Element | undefined): void {
  for (const field of container?.all('DerivedField') ?? []) {
    scope.define(field.required('name'), field, () => readFieldBody(field, scope));
  }
}
