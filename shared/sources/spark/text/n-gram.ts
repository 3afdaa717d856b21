import * as z from 'zod';
import { range } from '../../../lists';
import { call } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import type { StageReader } from '../stage';
import { INSIDE, SEPARATOR } from './tokens';

/** Adds to each token the n - 1 that follow it. The last tokens, which have too few, leave only spaces to cut off. */
function joinRuns(text: Expr, n: number): Expr {
  const joined = range(n).map((index) => `$${index + 1}`);
  const run = `${SEPARATOR}(?=${`(${INSIDE}*)${SEPARATOR}`.repeat(n)})${INSIDE}*`;
  const marked = call('replace', text, `${run}|(?s:.+)`, SEPARATOR + joined.join(' '));
  return call('replace', marked, ` {${n - 1}}\\z`, '');
}

export const nGram: StageReader = (saved) => {
  const [input, output] = [saved.text('inputCol'), saved.outputColumn];
  const n = saved.param('n', z.int().min(1).max(99), 2);
  return {
    apply: (frame) =>
      frame.with(output, () => {
        const tokens = frame.tokens(input);
        return n === 1 ? tokens : { ...tokens, text: frame.scope.derive(output, joinRuns(tokens.text, n)) };
      }),
  };
};
