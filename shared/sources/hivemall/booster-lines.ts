// `train_xgboost` rows in text. No CSV reader will do: Hive does not quote, and a model is full of delimiters.
import { InputError, quote } from '../../problem';
import { EXPORT_AGAIN } from './rows';
import type { BoosterRow } from './rows';
import type { Line } from './text-lines';

/** Every model starts with zlib's header, which is `I?` in Base91. */
const MODEL_START = /(?<=^|[\p{Cc}\s,;|"'])I\?/u;
/** No model holds a space, a quote or a control character. */
const MODEL_END = /[\p{Cc}\s"']/u;
const USUAL_ID = /xgbmodel-[\w-]+/;
const HEADER = /^(?=.{1,300}$)(?:.*\W)?model(?:_id)?(?:\W|$)/i;

function idAround(before: string, after: string): string | undefined {
  return USUAL_ID.exec(`${before} ${after}`)?.[0] ?? /^\W*([\w-]+)\W*$/.exec(before.slice(0, 300))?.[1];
}

function boosterRow({ text, number }: Line): BoosterRow | undefined {
  const start = text.search(MODEL_START);
  if (start < 0) return undefined;
  const rest = text.slice(start);
  const length = rest.search(MODEL_END);
  const model = length < 0 ? rest : rest.slice(0, length);
  return {
    kind: 'booster',
    id: idAround(text.slice(0, start), rest.slice(model.length)),
    model,
    place: `line ${number}`,
  };
}

export function looksLikeBoosterLines(lines: readonly Line[]): boolean {
  const hasUsualHeader = /^\W*(?:\w+\.)?model_id\W+(?:\w+\.)?model\W*$/i.test(lines[0]?.text.slice(0, 300) ?? '');
  return (
    hasUsualHeader || lines.some((line) => USUAL_ID.test(line.text) || (boosterRow(line)?.model.length ?? 0) > 100)
  );
}

export function readBoosterLines(lines: readonly Line[]): BoosterRow[] {
  const rows = lines.map(boosterRow);
  const isHeader = ({ text }: Line): boolean => HEADER.test(text) && !USUAL_ID.test(text);
  // What stands above the header is a title.
  const firstRow = rows.findIndex((row, index) => row ?? USUAL_ID.test(lines[index]!.text));
  const header = lines.slice(0, firstRow < 0 ? undefined : firstRow).findIndex(isHeader);
  return lines.flatMap((line, index) => {
    const row = rows[index];
    if (row) return [row];
    if (index < header || isHeader(line)) return [];
    throw new InputError({
      place: `line ${line.number}`,
      cause: `${quote(line.text)} holds no model: its cell is empty, cut off or broken over several lines.`,
      remedy: EXPORT_AGAIN,
    });
  });
}
