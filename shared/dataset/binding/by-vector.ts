// LibSVM rows, Spark vectors and arrays supply a model's slots by number.
import { InputError, quote } from '../../problem';
import type { Project } from '../../project/project';
import type { BuiltModel, ModelField, SlotLayout } from '../../sources/built-model';
import { cellsOfNumbers } from '../cells/cells';
import type { Batch, Cells, DatasetOutline } from '../dataset';
import { ColumnFinder } from './column-finder';
import { isIndicated, levelsFromCodes, levelsFromIndicators } from './slot-cells';

/** The vector column that has the model's name for it. */
export function namedVectorColumn(slots: SlotLayout, dataset: DatasetOutline): number | undefined {
  const named = new ColumnFinder(dataset).find(slots.column ?? 'features');
  return named !== undefined && dataset.columns[named]!.vector ? named : undefined;
}

export function onlyVectorColumn(dataset: DatasetOutline): number | undefined {
  const vectors = dataset.columns.flatMap(({ vector }, column) => (vector ? [column] : []));
  return vectors.length === 1 ? vectors[0] : undefined;
}

function withoutZeros(cells: Cells): Cells {
  const numbers = cells.numbers();
  const kept = numbers.map((value) => (value === 0 ? NaN : value));
  return cellsOfNumbers(kept, (row) => (numbers[row] === 0 ? null : cells.text(row)));
}

export class VectorSlots {
  /** The file's index for slot 0. */
  private readonly shift: number;
  private readonly absent: number;
  private readonly dropsZeros: boolean;

  constructor(
    private readonly slots: SlotLayout,
    private readonly dataset: DatasetOutline,
    private readonly column: number,
    private readonly project: Project,
  ) {
    const { firstIndex, absent } = project.data ?? {};
    const isLibsvm = dataset.columns[column]!.vector === 'libsvm';
    this.shift = isLibsvm ? (firstIndex ?? slots.libsvmFirstIndex) : 0;
    this.absent = (absent ?? slots.absent) === 'zero' ? 0 : NaN;
    // Spark's own LibSVM reader drops a written zero, which makes it absent.
    this.dropsZeros = isLibsvm && slots.column !== undefined && !absent && slots.absent === 'missing';
  }

  cellsOf(model: ModelField, batch: Batch): Cells {
    if (isIndicated(model)) return levelsFromIndicators(model, batch, (_, slot) => this.read(batch, slot));
    const cells = this.read(batch, model.trained.slots![0]!.index);
    return model.trained.levelsAreCodes && model.field.levels ? levelsFromCodes(model, cells) : cells;
  }

  warnings(built: BuiltModel): string[] {
    return [this.offByOne(built), this.absentIndicators(built)].flatMap((warning) => warning ?? []);
  }

  private read(batch: Batch, slot: number): Cells {
    const vectors = batch.vectors(this.column);
    const size = vectors.sizes.find((declared) => declared !== this.slots.count);
    if (size !== undefined && (size < this.slots.count || this.slots.column !== undefined)) {
      throw new InputError({
        file: this.dataset.path,
        place: `column ${quote(this.dataset.columns[this.column]!.name)}`,
        cause: `The model takes vectors of ${this.slots.count} slots, and this column holds vectors of ${size}.`,
        remedy: 'Use data that was prepared in the same way as the training data.',
      });
    }
    const cells = vectors.entry(slot + this.shift, this.absent);
    return this.dropsZeros ? withoutZeros(cells) : cells;
  }

  private offByOne(built: BuiltModel): string | undefined {
    const { indices, vector } = this.dataset.columns[this.column]!;
    if (!indices || vector !== 'libsvm') return undefined;
    const [lowest, highest] = indices;
    const [first, last] = [this.shift, this.shift + this.slots.count - 1];
    const usesSlotZero = built.fields.some(({ used, trained }) => used && trained.slots?.[0]?.index === 0);
    const startsLate = lowest === first + 1 && usesSlotZero && this.project.data?.firstIndex === undefined;
    const endsLate = lowest > first + this.slots.firstSlot && highest === last + 1;
    if (lowest !== first - 1 && !startsLate && !endsLate) return undefined;
    const likely = lowest < first ? lowest : first + 1;
    return (
      `The indices in the first rows run from ${lowest} to ${highest}, and the model's slots are read from ${first} ` +
      `to ${last}, so every feature may be off by one. If the file counts from ${likely}, set "data.firstIndex" to ` +
      `${likely}.`
    );
  }

  private absentIndicators(built: BuiltModel): string | undefined {
    const indicated = built.fields.find((model) => model.used && isIndicated(model));
    const { vector } = this.dataset.columns[this.column]!;
    if (!indicated || this.absent === 0 || vector === 'array' || this.project.model.missing === 0) return undefined;
    return (
      `An indicator of ${quote(indicated.field.name)} that a row leaves out is read as 0 when another of them is 1. ` +
      'If the model was trained with such entries missing, set "model.missing" to 0.'
    );
  }
}
