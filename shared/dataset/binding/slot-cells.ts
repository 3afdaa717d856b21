// Turns the slots of a feature vector back into the cells of the field that fills them.
import { InputError, quote, quoteAll } from '../../problem';
import type { ModelField } from '../../sources/built-model';
import { cellsOfTexts } from '../cells/cells';
import type { Batch, Cells } from '../dataset';

/** The level of a row in which every indicator is 0. */
const OTHER_LEVEL = '(other)';

export type SlotReader = (batch: Batch, slot: number) => Cells;

export function isIndicated({ trained }: ModelField): boolean {
  return trained.slots?.[0]?.level !== undefined;
}

function refuseIndicators(name: string, row: number, found: string): never {
  throw new InputError({
    place: `row ${row + 1}`,
    cause: `The slots of ${quote(name)} are named as 0/1 indicators of one column, but ${found}.`,
    remedy: 'Check the order of the slot names and the first index.',
  });
}

export function levelsFromIndicators({ field, trained }: ModelField, batch: Batch, read: SlotReader): Cells {
  const levels = new Array<string | null>(batch.length).fill(null);
  for (const { index, level = '' } of trained.slots ?? []) {
    const cells = read(batch, index);
    cells.numbers().forEach((value, row) => {
      if (value === 0) levels[row] ??= OTHER_LEVEL;
      else if (value === 1) {
        const before = levels[row] ?? OTHER_LEVEL;
        if (before !== OTHER_LEVEL) {
          refuseIndicators(field.name, batch.start + row, `${quoteAll([before, level])} are both 1`);
        }
        levels[row] = level;
      } else {
        const text = cells.text(row);
        if (text !== null && !field.markers.includes(text)) {
          refuseIndicators(field.name, batch.start + row, `the one for ${quote(level)} is ${quote(text)}`);
        }
      }
    });
  }
  return cellsOfTexts(levels);
}

/** A vector holds a category's code, where the field expects the level that the code stands for. */
export function levelsFromCodes({ field }: ModelField, cells: Cells): Cells {
  return cellsOfTexts(
    Array.from(cells.numbers(), (code, row) => {
      const level = field.levels?.[code];
      if (level !== undefined) return String(level);
      return Number.isNaN(code) ? cells.text(row) : `code ${code}`;
    }),
  );
}
