import { refsIn } from '../../plan/expression';
import { resultExprs, stepExprs } from '../../plan/plan';
import type { Expr } from '../../plan/expression';
import type { InputField, Plan, Step } from '../../plan/plan';

/** What a step reads in double precision: everything but the inputs that it rounds to float32 at once. */
function readAsDouble(step: Step): Expr[] {
  const rounds = step.kind === 'forest' && step.test === 'float32<';
  return stepExprs(step).filter((expr) => {
    const rounded = expr.op === 'call' && expr.fn === 'float32' ? expr.args[0] : rounds ? expr : undefined;
    return rounded?.op !== 'input';
  });
}

/** Declares as float each double input for which that can change no prediction. */
export function withFloatInputs(plan: Plan): Plan {
  const tests = plan.rejections
    .map(({ when }) => when)
    .filter((when) => when.op !== 'isMissing' || when.operand.op !== 'input');
  const reads = refsIn([...plan.steps.flatMap(readAsDouble), ...tests, ...resultExprs(plan.result)]);
  const exact = new Set(reads.filter(({ op }) => op === 'input').map(({ name }) => name));
  const isFree = ({ name, type, levels, range, outliers, sentinels }: InputField): boolean =>
    type === 'double' && !exact.has(name) && !levels && !range && outliers.treat === 'asIs' && sentinels.length === 0;
  return { ...plan, inputs: plan.inputs.map((field) => (isFree(field) ? { ...field, type: 'float' } : field)) };
}
