import * as z from 'zod';
import { lookup, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { mapSlots } from '../frame/vector';
import type { SlotAttribute } from '../frame/vector';
import { count } from '../saved/linalg';
import { columnwise } from '../stage';
import type { StageReader } from '../stage';
import { javaText } from './bucketizer';
import { readInvalidRule } from './handle-invalid';
import { UNKNOWN } from './string-indexer';

const savedMaps = z.object({
  numFeatures: count,
  categoryMaps: z.record(z.string().regex(/^\d+$/), z.record(z.string(), count)).nullish(),
});

export const vectorIndexerModel: StageReader = (saved) => {
  const { numFeatures, categoryMaps } = saved.row(savedMaps);
  const rule = readInvalidRule(saved);
  const maps = new Map(
    Object.entries(categoryMaps ?? {}).map(([slot, map]) => {
      const codes = Object.entries(map).map(([value, code]): [number, number] => [Number(value), code]);
      return [Number(slot), codes.sort((a, b) => a[1] - b[1])];
    }),
  );
  if ([...maps.keys()].some((slot) => slot >= numFeatures)) saved.damaged('It indexes a slot that it does not have.');

  return columnwise(saved.columnPairs(), (frame, { input, output }) => {
    const { scope } = frame;
    const vector = frame.vector(input, numFeatures);
    const attribute = (index: number): SlotAttribute => {
      const own = vector.attribute(index);
      const codes = maps.get(index);
      if (!codes) return own;
      const seen = codes.map(([value]) => own.levels?.[value] ?? javaText(value));
      const levels = rule.keeps ? [...seen, UNKNOWN] : seen;
      // Spark calls a slot with two values binary, not nominal.
      return { ...own, levels, numeric: levels.length === 2 && !rule.keeps };
    };
    const categorise = (value: Expr, index: number): Expr => {
      const codes = maps.get(index);
      if (!codes) return value;
      const extra = rule.keeps ? codes.length : null;
      const known = codes.filter(([seen]) => !Number.isNaN(seen));
      const code = lookup(value, known, { otherwise: extra, ifMissing: extra });
      // An absent slot is not looked up, so it stays 0 even if training never saw a zero.
      return known.some(([seen]) => seen === 0) ? code : when(vector.storage.absent(index), 0, code);
    };
    const gaps = vector.gaps.filter((index) => !maps.has(index));
    const result = mapSlots(scope, vector, { name: output, operation: 'category', attribute, gaps }, categorise);
    for (const index of rule.keeps ? [] : maps.keys()) {
      scope.rejectMissing(
        { value: result.slot(index), fields: attribute(index).fields },
        rule.reason('an unseen value'),
      );
    }
    return result;
  });
};
