import type { InputField } from '../../plan/plan';
import { codeTexts } from '../cells/cells';
import type { Cells } from '../dataset';
import { parseBoolean } from '../numbers/parse-text';

/**
 * For a text field whose levels are true and false: changes cells to the model's spelling. A spreadsheet writes TRUE,
 * pandas True and Spark true, and each of them reads all three.
 */
export function truthSpeller({ type, levels = [] }: InputField): ((cells: Cells) => Cells) | undefined {
  if (type !== 'string' || levels.length === 0 || levels.length > 2) return undefined;
  const spellings = new Map(levels.map((level) => [parseBoolean(String(level)), String(level)]));
  if (spellings.has(undefined) || spellings.size < levels.length) return undefined;
  return (cells) => {
    const { codes, texts } = cells.coded();
    const spelled = texts.map((text) => spellings.get(parseBoolean(text)) ?? text);
    const coded = codeTexts(codes.length, (row) => spelled[codes[row]!] ?? null);
    return { text: (row) => cells.text(row), numbers: () => cells.numbers(), coded: () => coded };
  };
}
