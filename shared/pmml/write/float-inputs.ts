import { operandsOf } from '../../plan/expression';
import type { Call, Expr } from '../../plan/expression';
import { resultExprs, stepExprs } from '../../plan/plan';
import type { InputField, Plan } from '../../plan/plan';
import { doubleAbove, doubleBelow } from '../../plan/thresholds';

/** Whether a comparison with a constant comes out the same for a number and for its nearest float32. */
function ignoresRounding({ fn, args: [, bound] }: Call): boolean {
  if (bound?.op !== 'constant' || typeof bound.value !== 'number') return false;
  const { value } = bound;
  const roundsApartFrom = (neighbour: number): boolean => Math.fround(neighbour) !== Math.fround(value);
  if (fn === 'lessOrEqual' || fn === 'greaterThan') return roundsApartFrom(doubleAbove(value));
  if (fn === 'lessThan' || fn === 'greaterOrEqual') return roundsApartFrom(doubleBelow(value));
  // Only a number below 1e-45 becomes 0 by rounding.
  return (fn === 'equal' || fn === 'notEqual') && value === 0;
}

/** The inputs whose digits beyond float32 can reach a prediction. */
function inputsReadExactly({ steps, rejections, result }: Plan): Set<string> {
  const definitions = new Map(steps.flatMap((step) => (step.kind === 'derive' ? [[step.name, step.value]] : [])));
  const exact = new Set<Expr>([...rejections.map(({ when }) => when), ...resultExprs(result)]);
  const rounded = new Set<Expr>();
  for (const step of steps) {
    if (step.kind === 'derive') continue;
    for (const feature of stepExprs(step))
      (step.kind === 'forest' && step.test === 'float32<' ? rounded : exact).add(feature);
  }
  const follow = (expr: Expr, own: Set<Expr>): void => {
    if (expr.op === 'derived' && definitions.has(expr.name)) own.add(definitions.get(expr.name)!);
    else if (expr.op === 'if') {
      exact.add(expr.condition);
      own.add(expr.then).add(expr.otherwise);
    } else {
      const rounds =
        expr.op === 'isMissing' || (expr.op === 'call' && (expr.fn === 'float32' || ignoresRounding(expr)));
      const into = rounds ? rounded : expr.op === 'call' && expr.fn === 'abs' ? own : exact;
      for (const operand of operandsOf(expr)) into.add(operand);
    }
  };
  for (let seen = -1; seen < exact.size + rounded.size;) {
    seen = exact.size + rounded.size;
    for (const own of [rounded, exact]) for (const expr of own) follow(expr, own);
  }
  return new Set([...exact].flatMap((expr) => (expr.op === 'input' ? expr.name : [])));
}

/** Declares as float each double input for which that can change no prediction. */
export function withFloatInputs(plan: Plan): Plan {
  const exact = inputsReadExactly(plan);
  const isFree = ({ name, type, levels, range, outliers, sentinels }: InputField): boolean =>
    type === 'double' && !exact.has(name) && !levels && !range && outliers.treat === 'asIs' && sentinels.length === 0;
  return { ...plan, inputs: plan.inputs.map((field) => (isFree(field) ? { ...field, type: 'float' } : field)) };
}
