import * as z from 'zod';
import { all, call, constant, indicator, isTrue, missing, not, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { quote } from '../../../problem';
import { both, isNull, NEVER, subjectOf } from '../frame/column';
import type { ScalarColumn } from '../frame/column';
import type { Frame } from '../frame/frame';
import { vectorColumn } from '../frame/vector';
import type { VectorColumn } from '../frame/vector';
import { count, listOf } from '../saved/linalg';
import { unfitted } from '../saved/unfitted';
import { columnwise } from '../stage';
import type { ColumnPair, StageReader } from '../stage';
import { failsOn, readInvalidRule } from './handle-invalid';

interface Encoding {
  /** Codes from 0 up to this are valid. The others all get this code. */
  categories: number;
  width: number;
  /** Why a row with an invalid code is rejected, if it is. */
  rejects?: string;
}

/** The valid code, or `categories` for any other number. Missing for null. */
function codeOf(frame: Frame, subject: string, column: ScalarColumn, { categories, rejects }: Encoding): Expr {
  const { scope } = frame;
  const { value, levels } = column;
  const isCode = levels && levels.length <= categories && !column.overflows && !scope.canBeMissing(value);
  if (isCode) return value;
  const valid = isTrue(all([call('greaterOrEqual', value, 0), call('lessThan', value, categories)]));
  if (rejects) scope.reject(both(not(valid), not(isNull(column))), column, rejects);
  const whole = levels || column.type === 'integer' ? value : call('floor', value);
  const code = rejects ? whole : when(valid, whole, when(isNull(column), missing(), categories));
  return scope.derive(`category(${subject})`, code);
}

function encode(frame: Frame, { input, output }: ColumnPair, column: ScalarColumn, encoding: Encoding): VectorColumn {
  const { scope } = frame;
  const { categories, width } = encoding;
  const { fields } = column;
  const subject = subjectOf(input, column);
  const code = codeOf(frame, subject, column, encoding);
  const mayBeEmpty = width < categories + Number(!encoding.rejects);
  return vectorColumn(scope, {
    name: output,
    size: width,
    fields,
    slot: (index) => indicator(call('equal', code, index)),
    attribute(index) {
      const name = index < categories ? (column.levels?.[index] ?? String(index)) : 'invalidValues';
      return { label: `${subject}=${name}`, name, fields, indexed: column.indexed, indicates: true };
    },
    nonZeros: () => ({
      count: mayBeEmpty ? indicator(call('lessThan', code, width)) : constant(1),
      least: mayBeEmpty ? 0 : 1,
      most: 1,
    }),
    storage: 'sparse',
    isNull: scope.canBeMissing(column.value) ? isNull(column) : NEVER,
  });
}

export const oneHotEncoderModel: StageReader = (saved) => {
  const sizes = saved.perColumn(saved.row(z.object({ categorySizes: listOf(count) })).categorySizes, 'sizes');
  const { keeps } = readInvalidRule(saved);
  const extra = Number(keeps) - Number(saved.flag('dropLast', true));
  return columnwise(saved.columnPairs(), (frame, pair) => {
    const categories = sizes[pair.index]!;
    const rejects = keeps ? undefined : failsOn(saved, `a code outside 0 to ${categories - 1}`);
    return encode(frame, pair, frame.number(pair.input), { categories, width: categories + extra, rejects });
  });
};

/** Up to Spark 2.4 the encoder was not fitted: it took its size from the metadata of its input. */
export const oneHotEncoder: StageReader = (saved) => {
  if (saved.since(3)) throw unfitted(saved);
  const dropped = Number(saved.flag('dropLast', true));
  return columnwise(saved.columnPairs(), (frame, pair) => {
    const column = frame.number(pair.input);
    const categories =
      column.levels?.length ??
      (column.binary ? 2 : undefined) ??
      frame.refuse(
        `It saves no size, and no stage before it says how many categories ${quote(pair.input)} has. ` +
          'Spark counts them anew in every dataset that it scores.',
        'Index the column first, or use OneHotEncoderEstimator, and save the pipeline again.',
      );
    return encode(frame, pair, column, { categories, width: categories - dropped });
  });
};
