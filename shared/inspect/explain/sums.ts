import type { Call, Expr } from '../../plan/expression';
import type { Predictor, Step } from '../../plan/plan';

export interface Term {
  predictor: Predictor;
  output: number;
  weight: number;
}

/** A constant and a weighted sum of predictors' outputs. */
export interface Sum {
  constant: number;
  terms: Term[];
}

const scaled = ({ constant, terms }: Sum, factor: number): Sum => ({
  constant: constant * factor,
  terms: terms.map((term) => ({ ...term, weight: term.weight * factor })),
});

const added = (sums: Sum[]): Sum => ({
  constant: sums.reduce((total, { constant }) => total + constant, 0),
  terms: sums.flatMap(({ terms }) => terms),
});

function applied(fn: Call['fn'], args: Sum[]): Sum | undefined {
  const [a, b] = args as [Sum, Sum];
  if (fn === '+' || fn === 'sum') return added(args);
  if (fn === 'float32') return a;
  if (args.length !== 2) return undefined;
  if (fn === '-') return added([a, scaled(b, -1)]);
  if (fn === '*' && !a.terms.length) return scaled(b, a.constant);
  if (b.terms.length) return undefined;
  if (fn === '*') return scaled(a, b.constant);
  return fn === '/' ? scaled(a, 1 / b.constant) : undefined;
}

/** Reads an expression over these steps as a Sum, if it is one. */
export function linearParts(steps: readonly Step[]): (expr: Expr) => Sum | undefined {
  const named = new Map<string, Sum | undefined>();
  function sumOf(expr: Expr): Sum | undefined {
    if (expr.op === 'derived') return named.get(expr.name);
    if (expr.op === 'constant') return typeof expr.value === 'number' ? { constant: expr.value, terms: [] } : undefined;
    if (expr.op !== 'call') return undefined;
    const args = expr.args.flatMap((arg) => sumOf(arg) ?? []);
    return args.length === expr.args.length ? applied(expr.fn, args) : undefined;
  }
  for (const step of steps) {
    if (step.kind === 'derive') {
      named.set(step.name, sumOf(step.value));
      continue;
    }
    step.outputs.forEach(({ name }, output) => {
      named.set(name, { constant: 0, terms: [{ predictor: step, output, weight: 1 }] });
    });
  }
  return sumOf;
}
