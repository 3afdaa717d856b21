// The reference for what a number looks like. The readers of bytes take the common forms and leave the rest to this.
export type DecimalMark = '.' | ',';

const SPACES = ' \u00a0\u202f\u2009';
const groupedBy = (marks: string): string => String.raw`[1-9]\d{0,2}([${marks}])\d{3}(?:\1\d{3})*`;
const LAKHS = String.raw`[1-9]\d?(?:,\d\d)+,\d{3}`;

function grammar(mark: DecimalMark, grouped: string): RegExp {
  const plain = String.raw`(?:\d+(?:[${mark}]\d*)?|[${mark}]\d+)(?:[eE][+-]?\d+)?`;
  return new RegExp(String.raw`^[+\-−]?(?:${plain}|(?:${grouped})(?:[${mark}]\d*)?)$`);
}

const GRAMMAR: Record<DecimalMark, RegExp> = {
  '.': grammar('.', `${groupedBy(`,'’${SPACES}`)}|${LAKHS}`),
  ',': grammar(',', groupedBy(`.${SPACES}`)),
};
const GROUP_MARKS: Record<DecimalMark, RegExp> = { '.': /[,'’\s]/g, ',': /[.\s]/g };

export function otherMark(mark: DecimalMark): DecimalMark {
  return mark === '.' ? ',' : '.';
}

export function parseBoolean(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  return word === 'true' || word === 'false' ? word === 'true' : undefined;
}

/** A cell as a number in one style, or NaN. */
export function parseNumber(text: string, mark: DecimalMark): number {
  const trimmed = text.trim();
  if (!GRAMMAR[mark].test(trimmed)) return Number(parseBoolean(trimmed));
  return Number(trimmed.replace(GROUP_MARKS[mark], '').replace(',', '.').replace('−', '-'));
}

/** Which styles a cell fits: only one, `either` with the same value, `both` with different values, or `none`. */
export function styleOf(text: string): DecimalMark | 'either' | 'both' | 'none' {
  if (/^-?\d+$/.test(text)) return 'either';
  if (/^-?(?:0\.\d+|\d+\.(?:\d\d?|\d{4,}))$/.test(text)) return '.';
  if (!/\d/.test(text)) return 'none';
  const point = parseNumber(text, '.');
  const comma = parseNumber(text, ',');
  if (Number.isNaN(point)) return Number.isNaN(comma) ? 'none' : ',';
  if (Number.isNaN(comma)) return '.';
  return point === comma ? 'either' : 'both';
}
