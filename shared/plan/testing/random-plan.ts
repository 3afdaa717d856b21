// Random Plans and rows to go with them, from a seed. Values come from short lists, so that edges are really hit.
import * as x from '../compose';
import type { Expr, FunctionName, ValueType } from '../expression';
import { valueTypeOf } from '../plan';
import type { Feature, Forest, InputField, Plan, Result, Step, Tree } from '../plan';
import { prune } from '../prune';

const NUMBERS = [-7, -2.5, -1, -0.1, 0, 0.1, 0.3, 0.5, 1, 2, 2.5, 3, 5.1, 10];
const WHOLES = NUMBERS.filter(Number.isInteger);
const TEXTS = [
  'a',
  'B',
  ' a',
  'R&D;x',
  'a&amp;b',
  '<b>',
  '"q"',
  "it's, ok",
  'two\nlines',
  '東京',
  '😀 x',
  '033',
  'a\\b',
  '[1]b[2]',
];
const REPLACEMENTS = ['asValue', 'asMean', 'asMedian', 'asMode', 'asMin', 'asMax'] as const;
const UNARY: FunctionName[] = ['abs', 'floor', 'rint', 'sqrt', 'float32', 'tanh'];
const COMPARISONS: FunctionName[] = ['equal', 'notEqual', 'lessThan', 'lessOrEqual', 'greaterThan', 'greaterOrEqual'];

export class Dice {
  constructor(private state: number) {}

  /** Mulberry32. */
  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let t = Math.imul(this.state ^ (this.state >>> 15), 1 | this.state);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  }

  below = (count: number) => Math.floor(this.next() * count);
  chance = (share = 0.5) => this.next() < share;
  pick = <T>(items: readonly T[]): T => items[this.below(items.length)]!;
  some = <T>(items: readonly T[]): T[] => [...new Set([this.pick(items), ...items.filter(() => this.chance(0.4))])];
  times = <T>(count: number, make: (index: number) => T): T[] =>
    Array.from({ length: count }, (_, index) => make(index));
}

function randomField(dice: Dice, name: string, type: InputField['type']): InputField {
  const pool = { string: TEXTS, boolean: [true, false], integer: WHOLES, double: NUMBERS, float: [] }[type];
  const value = () => dice.pick<string | number | boolean>(pool);
  const isNumber = valueTypeOf(type) === 'number';
  const hasLevels = type === 'string' ? dice.chance(0.7) : type === 'integer' && dice.chance(0.3);
  const isContinuous = isNumber && !hasLevels;
  const range =
    isContinuous && dice.chance()
      ? dice.pick<InputField['range']>([
          [-2, 5],
          [0, null],
          [null, 3],
        ])
      : undefined;
  const levels = hasLevels ? dice.some<string | number | boolean>(pool) : undefined;
  const lenient = [{ treat: 'asIs' }, { treat: 'asMissing' }, { treat: 'asValue', value: value() }] as const;
  return {
    name,
    kind: isContinuous ? 'continuous' : 'categorical',
    type,
    levels,
    range,
    markers: ['NA'],
    sentinels: isContinuous && dice.chance(0.3) ? [-7] : [],
    invalid: (range || levels) && dice.chance(0.85) ? dice.pick(lenient) : { treat: 'returnInvalid' },
    outliers:
      isContinuous && dice.chance(0.3)
        ? {
            treat: dice.pick(['asExtremeValues', 'asMissingValues']),
            bounds: dice.pick([
              [-1, 2],
              [0, null],
            ]),
          }
        : { treat: 'asIs' },
    missing: dice.chance(0.6)
      ? { treat: 'asIs' }
      : dice.chance(0.8)
        ? { treat: isContinuous ? dice.pick(REPLACEMENTS) : 'asValue', value: value() }
        : { treat: 'returnInvalid' },
  };
}

class RandomSteps {
  readonly steps: Step[] = [];
  private readonly refs: Expr[];

  constructor(
    private readonly dice: Dice,
    inputs: InputField[],
  ) {
    this.refs = inputs.map(({ name, type }) => ({ op: 'input', name, type: valueTypeOf(type) }));
  }

  expr(type: ValueType, depth = 2): Expr {
    const { dice } = this;
    if (depth === 0 || dice.chance(0.2)) return dice.pick(this.refs.filter((ref) => ref.type === type));
    const inner = (of = type) => this.expr(of, depth - 1);
    const value = () => ({ number: dice.pick(NUMBERS), string: dice.pick(TEXTS), boolean: dice.chance() })[type];
    const forms: Record<ValueType, (() => Expr)[]> = {
      number: [
        () => x.call(dice.pick(['+', '-', '*', 'min', 'max', 'sum']), inner(), dice.chance() ? inner() : value()),
        () => x.divide(inner(), x.add(x.call('abs', inner()), 1)),
        () => x.call('modulo', inner(), dice.pick([3, -2, 0.1, 2.5])),
        () => x.call(dice.pick(UNARY), inner()),
        () => x.call('pow', inner(), dice.pick([2, 0.5])),
        () => x.call('stringLength', inner('string')),
        () =>
          x.interpolate(inner(), [
            [-1, 4],
            [0, 0],
            [2, 1],
          ]),
        () => this.lookup(inner('string'), TEXTS, NUMBERS),
        () => this.lookup(inner(), WHOLES, NUMBERS),
      ],
      string: [
        () => x.call(dice.pick(['lowercase', 'uppercase']), inner()),
        () => x.call('concat', inner(), dice.chance() ? inner() : value()),
        () => x.call('replace', x.call('concat', inner(), '.'), dice.pick(['a', '(.)&', ' +']), dice.pick(['', '-'])),
        () => x.call('integerText', x.call('rint', inner('number'))),
        () => this.lookup(inner('number'), WHOLES, TEXTS),
      ],
      boolean: [
        () => x.call(dice.pick(COMPARISONS), inner('number'), dice.chance() ? inner('number') : dice.pick(NUMBERS)),
        () => x.call(dice.pick(['equal', 'notEqual']), inner('string'), dice.pick(TEXTS)),
        () => x.call(dice.pick(['and', 'or']), inner(), inner()),
        () => x.not(inner()),
        () => x.isMissing(inner(dice.pick(['number', 'string', 'boolean']))),
        () => x.isIn(inner('string'), dice.some(TEXTS)),
        () => x.isIn(inner('number'), dice.some(NUMBERS)),
        () => x.call('matches', inner('string'), dice.pick(['^a', '[A-Z]'])),
      ],
    };
    const general = [
      () => x.when(inner('boolean'), inner(), dice.chance(0.8) ? inner() : undefined),
      () => x.coalesce(inner(), value()),
    ];
    return dice.pick([...forms[type], ...general])();
  }

  /** A number that is rarely missing. */
  number(): Expr {
    const expr = this.expr('number');
    return this.dice.chance(0.85) ? x.coalesce(expr, this.dice.pick(NUMBERS)) : expr;
  }

  derive(value: Expr): Expr {
    const [ref] = this.add((name) => ({ kind: 'derive', name: name(0), value }), 1, value.type);
    return ref!;
  }

  forest(count: number, precision: Forest['precision']): Expr[] {
    const { dice } = this;
    const features = this.features(() => this.expr('number', 1));
    const test = dice.pick<Forest['test']>(['float32<', '<', '<=']);
    const trees = dice.times(count + dice.below(4), (index) => this.tree(index % count, features.length, test));
    return this.add((name) => {
      const outputs = dice.times(count, (index) => ({ name: name(index), base: dice.pick(NUMBERS) }));
      return { kind: 'forest', features, outputs, trees, test, precision, base: dice.pick(['first', 'last']) };
    }, count);
  }

  linear(count: number): Expr[] {
    const { dice } = this;
    const features = this.features(() => this.number());
    return this.add((name) => {
      const outputs = dice.times(count, (index) => ({
        name: name(index),
        base: dice.next(),
        weights: features.map(() => dice.next() - 0.5),
      }));
      return { kind: 'linear', features, outputs, precision: 'float64', base: dice.pick(['first', 'last']) };
    }, count);
  }

  private features(make: () => Expr): Feature[] {
    return this.dice.times(1 + this.dice.below(4), (index) => ({ value: make(), label: `slot ${index}` }));
  }

  private lookup(operand: Expr, keys: (string | number)[], values: (string | number)[]): Expr {
    const { dice } = this;
    const maybe = () => (dice.chance() ? dice.pick(values) : null);
    return x.lookup(
      operand,
      dice.some(keys).map((key) => [key, dice.pick(values)]),
      { otherwise: maybe(), ifMissing: maybe() },
    );
  }

  private add(make: (name: (index: number) => string) => Step, count: number, type: ValueType = 'number'): Expr[] {
    const name = (index: number) => `step ${this.steps.length}.${index}`;
    const refs = this.dice.times<Expr>(count, (index) => ({ op: 'derived', type, name: name(index) }));
    this.steps.push(make(name));
    // Sums of fractions differ in their last bit between engines, so nothing branches on a predictor's output.
    if (this.steps.at(-1)!.kind === 'derive') this.refs.push(...refs);
    return refs;
  }

  private tree(output: number, features: number, test: Forest['test']): Tree {
    const { dice } = this;
    const [left, right] = [[-1], [-1]];
    for (let splits = dice.below(7); splits > 0; splits--) {
      const leaf = dice.pick(left.flatMap((child, node) => (child === -1 ? node : [])));
      [left[leaf], right[leaf]] = [left.length, left.length + 1];
      left.push(-1, -1);
      right.push(-1, -1);
    }
    const threshold = () => (test === 'float32<' ? Math.fround(dice.pick(NUMBERS)) : dice.pick(NUMBERS));
    return {
      output,
      left: Int32Array.from(left),
      right: Int32Array.from(right),
      feature: Int32Array.from(left, () => dice.below(features)),
      threshold: Float64Array.from(left, threshold),
      sets: new Map(
        left.flatMap((child, node) => (child !== -1 && dice.chance(0.25) ? [[node, dice.some(WHOLES)]] : [])),
      ),
      missingLeft: Uint8Array.from(left, () => dice.below(2)),
      value: Float64Array.from(left, () => Math.fround(dice.next() * 2 - 1)),
    };
  }
}

function randomResult(dice: Dice, steps: RandomSteps, precision: Forest['precision']): Result {
  const margins = (count: number) => (dice.chance(0.6) ? steps.forest(count, precision) : steps.linear(count));
  const labels = ['no', 'R&D "yes"', '3'];
  return dice.pick<() => Result>([
    () => ({ kind: 'numbers', values: [x.add(margins(1)[0]!, steps.number())] }),
    () => ({ kind: 'numbers', values: [...margins(2), steps.number(), steps.number()] }),
    () => ({ kind: 'classes', labels: labels.slice(0, 2), probabilities: { link: 'logit', margin: margins(1)[0]! } }),
    () => ({ kind: 'classes', labels, probabilities: { link: 'softmax', scores: margins(3) } }),
    () => ({ kind: 'classes', labels, probabilities: { link: 'share', scores: margins(3).map((m) => x.sigmoid(m)) } }),
    () => ({
      kind: 'classes',
      labels,
      winner: x.argmax(
        dice.times(3, () => steps.derive(steps.number())),
        'last',
      ),
    }),
    () => ({
      kind: 'classes',
      labels,
      probabilities: { link: 'softmax', scores: margins(3) },
      winner: x.indicator(x.isTrue(steps.expr('boolean'))),
    }),
  ])();
}

export interface RandomCase {
  plan: Plan;
  /** Cells as a file would hold them, by field name. */
  rows: Map<string, (string | null)[]>;
  length: number;
}

export function randomCase(seed: number, precision: Forest['precision'] = 'float64', length = 60): RandomCase {
  const dice = new Dice(seed);
  const types = ['double', 'double', 'integer', 'string', 'string', 'boolean'] as const;
  const names = ['x', 'R&D;<cost>', '__proto__', ' città, "old"', 'step 0.0', 'flag'];
  const inputs = types.map((type, index) => randomField(dice, names[index]!, type));
  const steps = new RandomSteps(dice, inputs);
  dice.times(dice.below(4), () => steps.derive(steps.expr(dice.pick(['number', 'string', 'boolean']))));
  const result = randomResult(dice, steps, precision);
  const rejections = dice.times(dice.below(2), () => ({
    when: x.all([steps.expr('boolean'), steps.expr('boolean')]),
    fields: [],
    reason: 'a rule',
  }));
  const plan = prune({ inputs, steps: steps.steps, rejections, result });

  const pools = {
    string: TEXTS,
    boolean: ['true', 'false'],
    integer: WHOLES,
    double: [...NUMBERS, 5.099999904632568, 0.30000001],
    float: [],
  };
  const cell = ({ type }: InputField) =>
    dice.chance(0.12) ? dice.pick([null, 'NA']) : String(dice.pick<string | number>(pools[type]));
  return {
    plan,
    rows: new Map(plan.inputs.map((field) => [field.name, dice.times(length, () => cell(field))])),
    length,
  };
}
