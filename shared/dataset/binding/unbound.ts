// Says which columns are lacking, and proposes a binding for the analyst to confirm.
import { InputError, quote, quoteAll } from '../../problem';
import type { BuiltModel, ModelField, SlotLayout } from '../../sources/built-model';
import { counted } from '../../words';
import type { DatasetOutline } from '../dataset';

const lettersOf = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** By position where the names say nothing, and otherwise by spelling. */
function propose(fields: ModelField[], free: string[], byPosition?: SlotLayout): Record<string, string> {
  const bySpelling = new Map(free.map((name) => [lettersOf(name), name]));
  const pairs = fields.flatMap(({ field, trained }) => {
    const slot = trained.slots?.[0]?.index;
    const positioned = byPosition && slot !== undefined ? free[slot - byPosition.firstSlot] : undefined;
    const onlyOneLeft = fields.length === 1 && free.length === 1 ? free[0] : undefined;
    const column = bySpelling.get(lettersOf(field.name)) ?? positioned ?? onlyOneLeft;
    return column ? [[field.name, column] as const] : [];
  });
  return Object.fromEntries(pairs);
}

const ADD_OR_CHOOSE = 'Add what is lacking, or say which column holds a field with "fields.NAME.column".';

/** Where no column at all is found, the file was probably not read as it was meant. */
function readingRemedy({ sheets = [], reading, columns }: DatasetOutline): string | undefined {
  const others = sheets.filter((sheet) => sheet !== reading.sheet);
  if (others.length > 0) {
    return `Sheet ${quote(reading.sheet ?? '')} was read; the workbook also has ${quoteAll(others)}. Choose with the reading option "sheet".`;
  }
  if (reading.delimiter && columns.length === 1)
    return 'If the file has more columns, set the reading option "delimiter".';
  if (reading.header === false) return 'The file was read without a header: give its column names with "data.columns".';
  return undefined;
}

function partitionRemedy({ partitionedBy = [] }: DatasetOutline, fields: string[]): string | undefined {
  const lost = partitionedBy.filter((name) => fields.some((field) => lettersOf(field) === lettersOf(name)));
  if (lost.length === 0) return undefined;
  return `The folder is partitioned by ${quoteAll(lost)}, and its folders' names are not read. Write it again without partitionBy.`;
}

/** `free` are the columns that neither a field nor the target has taken. */
export function unboundError(
  built: BuiltModel,
  dataset: DatasetOutline,
  absent: ModelField[],
  free: number[],
): InputError {
  const { slots } = built;
  const fields = absent.map(({ field }) => field.name);
  const names = free.map((column) => dataset.columns[column]!.name);
  const noneBound = absent.length === built.plan.inputs.length;
  const width = slots ? slots.count - slots.firstSlot : 0;
  const unnamed = noneBound && slots && !slots.named;
  const proposal = propose(absent, names, unnamed || (noneBound && width === free.length) ? slots : undefined);
  const common = { file: dataset.path, need: { kind: 'columns', fields, proposal } as const };
  if (unnamed) {
    return new InputError({
      ...common,
      cause: `The model has ${width} unnamed slots and the dataset has ${counted(free.length, 'column')}, so they cannot be matched by position.`,
      remedy:
        (dataset.columns.length === 1 && readingRemedy(dataset)) ||
        'Give the slots their column names with "model.names" (--names), or name the target column with "model.target".',
    });
  }
  const others = names.length > 0 ? ` The columns left over are ${quoteAll(names)}.` : '';
  return new InputError({
    ...common,
    cause: `The dataset lacks the ${fields.length > 1 ? 'columns' : 'column'} ${quoteAll(fields)}, which the model uses.${others}`,
    remedy: partitionRemedy(dataset, fields) ?? ((noneBound && readingRemedy(dataset)) || ADD_OR_CHOOSE),
  });
}
