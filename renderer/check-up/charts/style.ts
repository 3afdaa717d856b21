import { formatShort } from '../../text/numbers';

export const COLOURS = {
  line: 'var(--accent-text)',
  bar: 'var(--chart)',
  trained: 'var(--chart-trained)',
  up: 'var(--chart-up)',
  down: 'var(--chart-down)',
  guide: 'var(--line-strong)',
  text: 'var(--text)',
};

/** An axis with a quiet grid and no ticks. */
export const AXIS = { grid: true, tickSize: 0, tickPadding: 6, labelAnchor: 'center', labelArrow: 'none' } as const;
export const FRAME = { marginTop: 10, marginRight: 14, marginBottom: 40, marginLeft: 54, height: 236 };

export const tick = (value: number): string => formatShort(value).replace(/^-/, '−');

const LONGEST_LABEL = 26;
const CHARACTER_WIDTH = 7;

export const clipLabel = (text: string): string =>
  text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;

/** The margin that these labels of a category axis need. */
export const roomFor = (labels: string[]): number =>
  16 + CHARACTER_WIDTH * labels.reduce((most, label) => Math.max(most, clipLabel(label).length), 0);

/** With its sign, to four decimals or, for a large number, to about five digits. */
export function signed(value: number, size = Math.abs(value)): string {
  return `${value < 0 ? '−' : value > 0 ? '+' : ''}${figure(Math.abs(value), size)}`;
}

/** Numbers of one `size` get the same decimals, so that they line up. */
export function figure(value: number, size = Math.abs(value)): string {
  const power = Math.floor(Math.log10(size || 1));
  const decimals = Math.min(12, power < -2 ? 2 - power : Math.max(0, Math.min(4, 4 - power)));
  return value
    .toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
    .replace('-', '−');
}
