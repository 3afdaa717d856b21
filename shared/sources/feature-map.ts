import { InputError, quote } from '../problem';
import type { SlotName } from './source';

const TYPES = new Map<string, SlotName['type']>([
  ['i', 'indicator'],
  ['q', 'number'],
  ['float', 'number'],
  ['int', 'integer'],
  ['c', 'category'],
  ['categorical', 'category'],
]);

/** Reads XGBoost's feature map: a line per slot with its number, name and type. */
export function parseFeatureMap(text: string): SlotName[] {
  const names: SlotName[] = [];
  text.split(/\r\n|\r|\n/).forEach((line, position) => {
    if (!line.trim()) return;
    const [, id, name, type] = /^\s*(\d+)[\t ](.+)[\t ](\w+)\s*$/.exec(line) ?? [];
    if (name === undefined || Number(id) !== names.length || !TYPES.has(type!)) {
      throw new InputError({
        place: `line ${position + 1}`,
        cause: `${quote(line)} is not the entry of slot ${names.length} in a feature map.`,
        remedy:
          'Write a line per slot: its number from 0, its name and its type (i, q, int, float or c), between tabs.',
      });
    }
    names.push({ name, type: TYPES.get(type!) });
  });
  if (names.length === 0) throw new InputError({ cause: 'The feature map is empty.', remedy: 'Choose another file.' });
  return names;
}
