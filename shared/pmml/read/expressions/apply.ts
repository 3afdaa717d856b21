import { all, any, callWith, isConstant, isMissing, not, when } from '../../../plan/compose';
import { knowing, presentWhen } from '../../../plan/presence';
import { quote } from '../../../problem';
import { cast, dataTypeOf, named, numberOf, orElse, scalarAttribute } from '../fields/value';
import type { Value } from '../fields/value';
import { functionSpelledBy } from '../own/functions';
import type { Element } from '../xml/element';
import { EXPRESSIONS } from '../xml/vocabulary';
import { unify } from './arguments';
import { BUILT_IN } from './built-in';
import { isKnownPresent } from './context';
import type { Context } from './context';
import { onlyIf, withoutNeedlessTests } from './guards';

/** Unfolding a function takes about as long as reading this many expressions. */
const CALL_COST = 10;

/** A function's result, and the arguments that mapMissingTo looks at. */
interface Applied {
  value: Value;
  args: Value[];
}

function expectCount(element: Element, least: number, most: number): void {
  const count = element.children.length;
  if (count < least || count > most) {
    element.invalid(`The function ${quote(element.required('function'))} cannot take ${count} arguments.`);
  }
}

function applyIf(element: Element, context: Context): Applied {
  expectCount(element, 2, 3);
  const { scope, read } = context;
  const { work } = scope;
  const test = cast(work, read(element.children[0]!, { ...context, expected: undefined }), 'boolean', element);
  const condition = withoutNeedlessTests(work, test.expr);
  const branches = element.children.slice(1).map((branch, index) => {
    const present = knowing(context.present, presentWhen(condition, !index));
    return read(branch, { ...context, present, scope: scope.inner(index ? not(condition) : condition) });
  });
  const [then, otherwise] = unify(work, branches, element) as [Value, Value?];
  let expr;
  if (!otherwise || isConstant(otherwise.expr, null)) expr = onlyIf(work, condition, then.expr);
  else if (isConstant(then.expr, null)) expr = onlyIf(work, not(condition), otherwise.expr);
  else if (condition.op === 'call' && condition.fn === 'not') expr = when(not(condition), otherwise.expr, then.expr);
  else expr = when(condition, then.expr, otherwise.expr);
  return { value: { expr, type: then.type }, args: [test] };
}

function applyDefined(element: Element, definition: Element, args: Value[], context: Context): Value {
  const { work } = context.scope;
  const name = definition.required('name');
  if (context.calling.includes(name)) element.unsupported(`the function ${quote(name)} calling itself`);
  const parameters = definition.all('ParameterField');
  expectCount(element, parameters.length, parameters.length);
  const spelled = functionSpelledBy(work, name);
  if (spelled) {
    const operands = args.map((arg) => numberOf(work, arg, element));
    if (spelled !== 'float32') return { expr: callWith(spelled, operands), type: 'double' };
    return { expr: work.float32(operands[0]!), type: 'double', unrounded: args[0]!.unrounded ?? operands[0] };
  }
  work.spend(element, CALL_COST);
  const scope = context.scope.apart();
  parameters.forEach((parameter, index) => {
    const parameterName = parameter.required('name');
    scope.define(parameterName, parameter, () =>
      named(work, parameterName, cast(work, args[index]!, dataTypeOf(parameter), element)),
    );
  });
  const expected = dataTypeOf(definition);
  const inner = { ...context, scope, expected, calling: [...context.calling, name] };
  return cast(work, context.read(definition.oneOf(EXPRESSIONS, 'expression'), inner), expected, definition);
}

/** The Plan makes "not a number" missing. PMML calls it invalid, which rejects the row unless the Apply says otherwise. */
function treatInvalid(element: Element, { value, args }: Applied, { scope }: Context): void {
  const { work } = scope;
  const treat = element.choice('invalidValueTreatment', ['returnInvalid', 'asMissing', 'asIs'], 'returnInvalid');
  if (treat !== 'returnInvalid' || work.isOwn || work.isAlwaysPresent(value.expr)) return;
  const given = args.map(({ expr }) => not(work.isMissing(expr)));
  scope.reject(all([...given, isMissing(value.expr)]), `${element.required('function')} has no result for this value`);
}

function applyFunction(element: Element, context: Context): Applied {
  const name = element.required('function');
  if (name === 'if') return applyIf(element, context);
  const { work } = context.scope;
  const args = element.children.map((child) => context.read(child, { ...context, expected: undefined }));
  const builtIn = BUILT_IN.get(name.replace(/^x-/, ''));
  const definition = work.functions.get(name);
  if (definition) return { value: applyDefined(element, definition, args, context), args };
  if (!builtIn) return element.unsupported(`the function ${quote(name)}`);
  expectCount(element, ...builtIn.count);
  const applied = { value: builtIn.apply(args, element, context), args };
  if (builtIn.canFail?.(args)) treatInvalid(element, applied, context);
  return applied;
}

export function readApply(element: Element, context: Context): Value {
  const { work } = context.scope;
  const { value, args } = applyFunction(element, context);
  const result = orElse(work, value, scalarAttribute(element, 'defaultValue', value.type));
  const fallback = scalarAttribute(element, 'mapMissingTo', value.type);
  if (fallback === undefined) return result;
  const absent = args.filter(({ expr }) => !isKnownPresent(context, expr)).map(({ expr }) => isMissing(expr));
  return { expr: when(any(absent), fallback, result.expr), type: result.type };
}
