import { apply, fieldRef } from './apply';
import type { Argument } from './apply';
import type { XmlElement } from './xml';

const [x, y] = [fieldRef('x'), fieldRef('y')];
const WHOLE_FROM = 2 ** 52;
const FLOAT32_OVERFLOW = 2 ** 128 - 2 ** 103;

/** Rounds to a multiple of `unit`, a half to the even one, by adding a number whose last bit is worth `unit`. */
function roundToMultiple(value: Argument, unit: number): XmlElement {
  const shift = unit * WHOLE_FROM;
  return apply(
    'if',
    apply('lessThan', value, 0),
    apply('+', apply('-', value, shift), shift),
    apply('-', apply('+', value, shift), shift),
  );
}

/** Veltkamp's splitting: rounds a double to 53 less `dropped` significant bits. */
function dropBits(value: Argument, dropped: number): XmlElement {
  const scaled = apply('*', value, 2 ** dropped + 1);
  return apply('+', scaled, apply('-', value, scaled));
}

function flooredRemainder(): XmlElement {
  const quotient = apply('roundDown', apply('/', x, y));
  const high = dropBits(y, 27);
  // In two halves the product is exact. The quotient may have been rounded up to a whole number, leaving one `y` short.
  const remainder = apply('-', apply('-', x, apply('*', quotient, high)), apply('*', quotient, apply('-', y, high)));
  return apply('if', apply('lessThan', apply('*', remainder, y), 0), apply('+', remainder, y), remainder);
}

/** Hart's rational approximation of the normal distribution's tail (Computer Approximations, 1968), good to 1e-14. */
function normalTail(): XmlElement {
  const polynomial = (...coefficients: number[]): Argument =>
    coefficients.slice(1).reduce<Argument>((sum, next) => apply('+', apply('*', sum, x), next), coefficients[0]!);
  const above = polynomial(
    0.0352624965998911,
    0.700383064443688,
    6.37396220353165,
    33.912866078383,
    112.079291497871,
    221.213596169931,
    220.206867912376,
  );
  const below = polynomial(
    0.0883883476483184,
    1.75566716318264,
    16.064177579207,
    86.7807322029461,
    296.564248779674,
    637.333633378831,
    793.826512519948,
    440.413735824752,
  );
  const density = apply('exp', apply('*', -0.5, apply('*', x, x)));
  return apply('if', apply('lessThan', x, 39), apply('*', density, apply('/', above, below)), 0);
}

/**
 * Functions that the document defines for itself, each after those that it calls. PMML4S ignores a cast to float, and
 * JPMML-Evaluator's `floor` stops at 32 bits; these use nothing but double arithmetic.
 */
export const DEFINITIONS = {
  roundToFloat32: {
    parameters: ['x'],
    calls: [],
    body: apply(
      'if',
      apply('lessThan', apply('abs', x), 2 ** -126),
      roundToMultiple(x, 2 ** -149),
      apply('if', apply('lessThan', apply('abs', x), FLOAT32_OVERFLOW), dropBits(x, 29), apply('*', x, Infinity)),
    ),
  },
  roundHalfEven: {
    parameters: ['x'],
    calls: [],
    body: apply('if', apply('lessThan', apply('abs', x), WHOLE_FROM), roundToMultiple(x, 1), x),
  },
  roundDown: {
    parameters: ['x'],
    calls: ['roundHalfEven'],
    body: apply('-', apply('roundHalfEven', x), apply('if', apply('greaterThan', apply('roundHalfEven', x), x), 1, 0)),
  },
  flooredRemainder: { parameters: ['x', 'y'], calls: ['roundHalfEven', 'roundDown'], body: flooredRemainder() },
  normalTail: { parameters: ['x'], calls: [], body: normalTail() },
  normalProbability: {
    parameters: ['x'],
    calls: ['normalTail'],
    body: apply(
      'if',
      apply('lessThan', x, 0),
      apply('normalTail', apply('abs', x)),
      apply('-', 1, apply('normalTail', apply('abs', x))),
    ),
  },
} as const;

export type Defined = keyof typeof DEFINITIONS;
