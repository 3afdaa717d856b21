// Every product of one factor from each input column. A category counts as one indicator per level.
import * as z from 'zod';
import { lazy } from '../../../lazy';
import { range } from '../../../lists';
import { call, indicator, isConstant, isIn, multiply, not, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { quote } from '../../../problem';
import { either, fieldsOf, isNull, NEVER } from '../frame/column';
import type { Frame } from '../frame/frame';
import { isZero, vectorColumn } from '../frame/vector';
import type { SlotAttribute, VectorColumn } from '../frame/vector';
import type { SavedStage } from '../saved/saved-stage';
import type { StageReader } from '../stage';
import { failsOn } from './handle-invalid';
import { scalarAttribute } from './vector-assembler';

interface Factor extends Required<Pick<SlotAttribute, 'label' | 'name' | 'fields'>> {
  value(): Expr;
  /** Whether Spark passes over it, which makes the product 0 even if another factor is NaN. */
  skipped(): Expr;
}

function readFactors(frame: Frame, saved: SavedStage, name: string): Factor[] {
  const { scope } = frame;
  const column = frame.column(name, { wants: 'number' });
  if (column.kind === 'tokens') {
    frame.refuse(`The column ${quote(name)} holds lists of words.`, 'Count them with a CountVectorizer first.');
  }
  const expand = (attribute: SlotAttribute, slot: Pick<Factor, 'name' | 'value' | 'skipped'>): Factor[] => {
    const { label, fields, levels, numeric, indexed } = attribute;
    if (!levels || numeric || levels.length < 2) return [{ label, fields, ...slot }];
    if (!indexed || scope.canBeMissing(slot.value())) {
      scope.reject(not(isIn(slot.value(), range(levels.length))), attribute, failsOn(saved, 'a code without a level'));
    }
    return levels.map((level, code) => {
      const own = `${label}=${level}`;
      const value = lazy(() =>
        scope.derive(own, when(slot.skipped(), 0, indicator(call('equal', slot.value(), code)))),
      );
      return { label: own, name: `${slot.name}_${level}`, fields, value, skipped: () => isZero(value()) };
    });
  };
  if (column.kind === 'scalar') {
    const { value } = frame.asNumber(name, column);
    const reason = failsOn(saved, 'a missing value');
    if (isConstant(column.missingIsNaN, false)) scope.rejectMissing(column, reason);
    else scope.reject(isNull(column), column, reason);
    return expand(scalarAttribute(name, column), { name, value: () => value, skipped: () => NEVER });
  }
  const vector = frame.vector(name);
  return range(vector.size).flatMap((index) => {
    const attribute = vector.attribute(index);
    const value = (): Expr => vector.slot(index);
    // Spark visits only the entries that are stored, so an absent code 0 sets no indicator.
    const skipped = (): Expr => vector.storage.absent(index);
    return expand(attribute, { name: `${name}_${attribute.name ?? index}`, value, skipped });
  });
}

function interact(frame: Frame, saved: SavedStage, inputs: string[], name: string): VectorColumn {
  const { scope } = frame;
  const columns = inputs.map((input) => readFactors(frame, saved, input));
  /** The last column varies fastest. */
  const termOf = (index: number): Factor[] => {
    let rest = index;
    return columns.reduceRight((term: Factor[], factors) => {
      const factor = factors[rest % factors.length]!;
      rest = Math.floor(rest / factors.length);
      return [factor, ...term];
    }, []);
  };
  return vectorColumn(scope, {
    name,
    size: columns.reduce((size, factors) => size * factors.length, 1),
    fields: fieldsOf(columns.flat()),
    slot(index) {
      const term = termOf(index);
      const product = term.map((factor) => factor.value()).reduceRight((soFar, value) => multiply(soFar, value));
      if (!scope.canBeMissing(product)) return product;
      return when(term.map((factor) => factor.skipped()).reduce(either), 0, product);
    },
    attribute(index) {
      const term = termOf(index);
      const joined = (key: 'label' | 'name'): string => term.map((factor) => factor[key]).join(':');
      return { label: joined('label'), name: joined('name'), fields: fieldsOf(term) };
    },
    storage: 'compressed',
  });
}

export const interaction: StageReader = (saved) => {
  const [inputs, output] = [saved.param('inputCols', z.array(z.string()).min(1)), saved.outputColumn];
  return { apply: (frame) => frame.with(output, () => interact(frame, saved, inputs, output)) };
};
