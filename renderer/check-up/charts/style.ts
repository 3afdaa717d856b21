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
