// Cells that are probably a level in another spelling. Levels match exactly, as they do in the source, so such a cell
// is an unseen level, and a model that takes those in scores its row without complaint.
import type { Cells, Dataset } from '../../dataset/dataset';
import { lazy } from '../../lazy';
import type { InputField } from '../../plan/plan';
import { quote } from '../../problem';
import type { DataOptions } from '../../project/data-options';
import { CellState } from '../../score/scores';
import type { TreatedColumn } from '../../score/scores';

const isAscii = (text: string): boolean => /^\p{ASCII}*$/u.test(text);

/**
 * Without what exports change: case, spacing, invisible characters, the width of letters, a full stop, zeros that pad
 * a number, midnight.
 */
function folded(text: string): string {
  const visible = text.replace(/(?!\s)[\p{Cc}\p{Cf}]/gu, '');
  const plain = visible.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
  return /^-?\d{1,15}(?:\.\d+)?$/.test(plain) ? String(Number(plain)) : plain.replace(/\.$|[ t]00:00:00$/, '');
}

/** The code page that a text file was taken to be in, where nobody said so. */
export function guessedCodePage({ reading }: Pick<Dataset, 'reading'>, options?: DataOptions): string | undefined {
  return options?.encoding || reading.encoding?.startsWith('UTF') ? undefined : reading.encoding;
}

/** For a text that is none of a field's levels: whole sentences on why it may be one all the same. */
export function levelDoubter(field: InputField, codePage?: string): (unseen: string) => string | undefined {
  const levels = field.type === 'string' ? (field.levels ?? []).map(String) : [];
  const byFolding = lazy(() => new Map(levels.map((level) => [folded(level), level])));
  const mayBeGarbled = codePage !== undefined && !levels.every(isAscii);
  return (unseen) => {
    const level = byFolding().get(folded(unseen));
    if (level !== undefined) {
      return `Some cells of ${quote(field.name)} are nearly a level, and count as unseen. One is ${quote(unseen)}, and the model knows ${quote(level)}.`;
    }
    return mayBeGarbled && !isAscii(unseen)
      ? `Some cells of ${quote(field.name)} may be garbled, and count as unseen. One is ${quote(unseen)}, read as ${codePage}. If the file is in another encoding, set the reading option "encoding".`
      : undefined;
  };
}

/** For scoring without a check-up: the first doubt of each field in a batch. `columns` follow `inputs`. */
export function levelWarner(
  inputs: readonly InputField[],
  codePage?: string,
): (columns: readonly TreatedColumn[], cellsOf: (field: string) => Cells) => string[] {
  const watched = inputs.flatMap((field, input) => {
    if (field.type !== 'string' || !field.levels) return [];
    const settled = new Set([...field.levels, ...field.markers, ...field.sentinels]);
    return { name: field.name, input, settled, doubt: levelDoubter(field, codePage) };
  });
  return (columns, cellsOf) =>
    watched.flatMap(({ name, input, settled, doubt }) => {
      if (!columns[input]!.states.includes(CellState.invalid)) return [];
      for (const text of cellsOf(name).coded().texts) {
        const warning = settled.has(text) ? undefined : doubt(text);
        if (warning) return warning;
      }
      return [];
    });
}
