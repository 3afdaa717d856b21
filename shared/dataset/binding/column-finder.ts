import { InputError, quote } from '../../problem';
import type { Dataset } from '../dataset';

const loosely = (name: string): string => name.normalize('NFC').trim().toLowerCase();

function indexBy(names: readonly string[], keyOf: (name: string) => string): Map<string, number[]> {
  const index = new Map<string, number[]>();
  names.forEach((name, column) => {
    const key = keyOf(name);
    if (!index.get(key)?.push(column)) index.set(key, [column]);
  });
  return index;
}

/** Finds columns by name and, failing that, ignoring case and surrounding spaces. */
export class ColumnFinder {
  private readonly exact: Map<string, number[]>;
  private readonly loose: Map<string, number[]>;
  private readonly claimed: Map<string, number[]>;

  /** `wanted` are all the names that will be sought. Two that differ only in case must each match exactly. */
  constructor(
    private readonly dataset: Pick<Dataset, 'path' | 'columns'>,
    wanted: readonly string[] = [],
  ) {
    const names = dataset.columns.map(({ name }) => name);
    this.exact = indexBy(names, (name) => name);
    this.loose = indexBy(names, loosely);
    this.claimed = indexBy(wanted, loosely);
  }

  matches(name: string): readonly number[] {
    const key = loosely(name);
    const contested = (this.claimed.get(key)?.length ?? 0) > 1;
    return this.exact.get(name) ?? (contested ? undefined : this.loose.get(key)) ?? [];
  }

  /** The only column of this name, if there is exactly one. */
  find(name: string): number | undefined {
    const matches = this.matches(name);
    return matches.length === 1 ? matches[0] : undefined;
  }

  /** Like `find`, for a column that decides predictions: several of the name are an error. */
  findUnrivalled(name: string, field: string = name): number | undefined {
    const matches = this.matches(name);
    if (matches.length <= 1) return matches[0];
    throw new InputError({
      file: this.dataset.path,
      cause: `Columns ${matches.map((column) => column + 1).join(' and ')} are all called ${quote(name)}.`,
      remedy: 'Rename all but one, in the file or with "data.columns".',
      need: { kind: 'columns', fields: [field] },
    });
  }
}
