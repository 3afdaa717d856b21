// How each of the Plan's functions is spelled, in each version, so that all engines compute it alike.
import type { Call, Expr, FunctionName } from '../../plan/expression';
import { compilePattern } from '../../plan/java-regex/java-pattern';
import { InputError } from '../../problem';
import type { PmmlVersion } from '../../project/pmml-options';
import { apply, applyTo, fieldRef } from './apply';
import type { Argument } from './apply';
import { DEFINITIONS } from './defined-functions';
import type { Defined } from './defined-functions';
import { element } from './xml';
import type { XmlElement } from './xml';

const OWN_FUNCTIONS: Partial<Record<FunctionName, Defined>> = {
  float32: 'roundToFloat32',
  rint: 'roundHalfEven',
  floor: 'roundDown',
  modulo: 'flooredRemainder',
};

const exp = (value: Argument): XmlElement => apply('exp', value);
const expNegated = (value: Argument): XmlElement => exp(apply('*', -1, value));

type OlderSpelling = (arg: XmlElement, own: (name: Defined, arg: XmlElement) => XmlElement) => XmlElement;

/** The version that brought a function, and its spelling before that, if it has one. */
const NEWER: Partial<Record<FunctionName, { since: PmmlVersion; older?: OlderSpelling }>> = {
  expm1: { since: '4.4', older: (arg) => apply('-', exp(arg), 1) },
  ln1p: { since: '4.4', older: (arg) => apply('ln', apply('+', 1, arg)) },
  sinh: { since: '4.4', older: (arg) => apply('/', apply('-', exp(arg), expNegated(arg)), 2) },
  cosh: { since: '4.4', older: (arg) => apply('/', apply('+', exp(arg), expNegated(arg)), 2) },
  tanh: { since: '4.4', older: (arg) => apply('-', 1, apply('/', 2, apply('+', exp(apply('*', 2, arg)), 1))) },
  sin: { since: '4.4' },
  cos: { since: '4.4' },
  tan: { since: '4.4' },
  asin: { since: '4.4' },
  acos: { since: '4.4' },
  atan: { since: '4.4' },
  erf: {
    since: '4.3',
    older: (arg, own) => apply('-', apply('*', 2, own('normalProbability', apply('*', Math.SQRT2, arg))), 1),
  },
  stdNormalCDF: { since: '4.3', older: (arg, own) => own('normalProbability', arg) },
};

const constantOf = (expr: Expr | undefined): unknown => (expr?.op === 'constant' ? expr.value : undefined);

/** PMML4S reads an empty Constant as missing, so an empty replacement is written as a group that never matches. */
function replaceWithNothing(text: XmlElement, pattern: string): XmlElement {
  const groups = new RegExp(`${compilePattern(pattern).source}|`, 'u').exec('')!.length;
  return apply('replace', text, `${pattern}|(?!)()`, `$${groups}`);
}

/** Names a value, for the spellings that need a field. */
type Define = (name: string, dataType: 'integer' | 'string', value: XmlElement) => string;

export class FunctionSpeller {
  private readonly used = new Set<string>();

  constructor(
    private readonly version: PmmlVersion,
    private readonly define: Define,
  ) {}

  /** The test that keeps a function from an argument for which it has no value; JPMML-Evaluator would throw. */
  domainOf({ fn, args }: Call): ((args: XmlElement[]) => XmlElement) | undefined {
    if (fn === 'ln' || fn === 'log10' || fn === 'sqrt') return ([arg]) => apply('greaterOrEqual', arg!, 0);
    if (fn === 'ln1p') return ([arg]) => apply('greaterOrEqual', arg!, -1);
    if (fn === 'asin' || fn === 'acos') return ([arg]) => apply('lessOrEqual', apply('abs', arg!), 1);
    if (fn === 'modulo' && !constantOf(args[1])) return ([, divisor]) => apply('notEqual', divisor!, 0);
    if (fn !== 'pow' || Number.isInteger(constantOf(args[1]))) return undefined;
    return ([base, power]) => {
      const notNegative = apply('greaterOrEqual', base!, 0);
      return args[1]!.op === 'constant'
        ? notNegative
        : apply('or', notNegative, apply('equal', power!, this.own('roundHalfEven', [power!])));
    };
  }

  /** Whether the spelling reads its argument from a field of its own, outside any guard. */
  needsField({ fn }: Call): boolean {
    return fn === 'integerText' || (fn === 'stringLength' && this.version < '4.4');
  }

  /** The call for arguments that are not missing. */
  spell(call: Call, args: XmlElement[]): XmlElement {
    const { fn } = call;
    const first = args[0]!;
    const own = OWN_FUNCTIONS[fn];
    const isBuiltIn =
      this.version >= '4.4' && (fn === 'rint' || (fn === 'modulo' && Number.isInteger(constantOf(call.args[1]))));
    if (own && !isBuiltIn) return this.own(own, args);
    if (this.needsField(call)) return fn === 'integerText' ? this.digitsOf(first) : this.countedLengthOf(first);
    // JPMML-Evaluator gives an integer, which would make a later division a whole-number one.
    if (fn === 'stringLength') return apply('*', 1, apply(fn, first));
    if (fn === 'replace' || fn === 'matches') {
      const pattern = (constantOf(call.args[1]) as string) || '(?:)';
      if (constantOf(call.args[2]) === '') return replaceWithNothing(first, pattern);
      return apply(fn, first, pattern, ...args.slice(2));
    }
    const newer = NEWER[fn];
    if (!newer || this.version >= newer.since) return applyTo(fn, args);
    if (newer.older) return newer.older(first, (name, arg) => this.own(name, [arg]));
    throw new InputError({
      cause: `The model needs the function ${fn}, which PMML ${this.version} does not have.`,
      remedy: `Save it as PMML ${newer.since}.`,
    });
  }

  /** The DefineFunction elements of the functions spelled so far. */
  definitions(): XmlElement[] {
    const number = { optype: 'continuous', dataType: 'double' };
    return Object.entries(DEFINITIONS)
      .filter(([name]) => this.used.has(name))
      .map(([name, { parameters, body }]) =>
        element('DefineFunction', { name, ...number }, [
          ...parameters.map((parameter) => element('ParameterField', { name: parameter, ...number })),
          body,
        ]),
      );
  }

  private own(name: Defined, args: XmlElement[]): XmlElement {
    for (const needed of [name, ...DEFINITIONS[name].calls]) this.used.add(needed);
    return applyTo(name, args);
  }

  /** PMML4S may put commas between thousands. */
  private digitsOf(number: XmlElement): XmlElement {
    return apply('replace', apply('concat', fieldRef(this.define('whole', 'integer', number)), ' '), '()[, ]', '$1');
  }

  /** Before 4.4 the only count is of words, so each UTF-16 unit is first made a word. */
  private countedLengthOf(text: XmlElement): XmlElement {
    const units = apply('replace', apply('replace', text, '[\u{10000}-\u{10ffff}]', 'aa'), '(?s).', 'a ');
    const words = this.define('units', 'string', apply('if', apply('isNotMissing', text), apply('concat', units, 'z')));
    return apply('*', 1, element('TextIndex', { textField: words }, [element('Constant', {}, 'a')]));
  }
}
