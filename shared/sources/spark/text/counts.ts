import * as z from 'zod';
import { call, max, multiply, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import type { Frame } from '../frame/frame';
import { mapSlots, vectorColumn } from '../frame/vector';
import type { VectorColumn } from '../frame/vector';
import { savedVector } from '../saved/linalg';
import type { StageReader } from '../stage';
import { countTokens, INSIDE, tokenPattern } from './tokens';

export const countVectorizer: StageReader = (saved) => {
  const [input, output] = [saved.text('inputCol'), saved.outputColumn];
  const { vocabulary } = saved.row(z.object({ vocabulary: z.array(z.string()) }));
  const [minTF, binary] = [saved.number('minTF', 1), saved.flag('binary', false)];

  const build = (frame: Frame): VectorColumn => {
    const { scope } = frame;
    const { text, fields } = frame.tokens(input);
    const length = scope.derive(`length(${input})`, call('stringLength', text));
    const share = (): Expr => max([1, multiply(countTokens(text, length, `${INSIDE}*`), minTF)]);
    const fewest = minTF >= 1 ? minTF : scope.derive(`minTF(${output})`, share());
    const slot = (index: number): Expr => {
      const term = vocabulary[index]!;
      const count = countTokens(text, length, tokenPattern(term));
      if (fewest === 1 && !binary) return count;
      const named = scope.derive(`occurrences(${term})`, count);
      return when(call('greaterOrEqual', named, fewest), binary ? 1 : named, 0);
    };
    return vectorColumn(scope, {
      name: output,
      operation: 'count',
      size: vocabulary.length,
      fields,
      slot,
      attribute: (index) => ({ label: `${fields.join('+')}:${vocabulary[index]}`, fields }),
      storage: 'sparse',
    });
  };
  return { apply: (frame) => frame.with(output, () => build(frame)) };
};

export const inverseDocumentFrequency: StageReader = (saved) => {
  const [input, output] = [saved.text('inputCol'), saved.outputColumn];
  const { idf } = saved.row(z.object({ idf: savedVector }));
  const build = (frame: Frame): VectorColumn =>
    mapSlots(frame.scope, frame.vector(input, idf.length), { name: output, operation: 'idf' }, (count, index) =>
      multiply(count, idf[index]!),
    );
  return { apply: (frame) => frame.with(output, () => build(frame)) };
};
