import type { Call, Scalar } from '../plan/expression';
import { compilePattern, compileReplacement } from '../plan/java-regex/java-pattern';

function constantText({ fn, args }: Call, position: number): string {
  const arg = args[position];
  if (arg?.op !== 'constant') throw new TypeError(`Argument ${position} of ${fn} must be a constant`);
  return arg.value as string;
}

/** For a function of one text: what it makes of that text, with its constant arguments compiled once. */
export function unaryTextFunction(call: Call): ((text: string) => Scalar) | undefined {
  switch (call.fn) {
    case 'lowercase':
      return (text) => text.toLowerCase();
    case 'uppercase':
      return (text) => text.toUpperCase();
    case 'stringLength':
      return (text) => text.length;
    case 'matches': {
      const pattern = compilePattern(constantText(call, 1));
      return (text) => text.search(pattern) >= 0;
    }
    case 'replace': {
      const pattern = compilePattern(constantText(call, 1));
      const replacement = compileReplacement(constantText(call, 2), constantText(call, 1));
      return (text) => text.replace(pattern, replacement);
    }
    default:
      return undefined;
  }
}

/** For a function of several texts. */
export const TEXT_COMBINERS: Partial<Record<Call['fn'], (texts: string[]) => Scalar>> = {
  concat: (texts) => texts.join(''),
  equal: ([a, b]) => a === b,
  notEqual: ([a, b]) => a !== b,
};
