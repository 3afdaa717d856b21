import { InputError, quote } from '../../problem';
import type { SlotName } from '../source';
import { checkUnicode } from './whole-text';

const TYPES = new Map<string, SlotName['type']>([
  ['i', 'indicator'],
  ['q', 'number'],
  ['float', 'number'],
  ['int', 'integer'],
  ['c', 'category'],
  ['categorical', 'category'],
]);

/** XGBoost splits at any white space. Between tabs a name may hold spaces, and a spreadsheet may have quoted it. */
function cellsOf(line: string): string[] {
  const cells = line.trim().split(line.includes('\t') ? '\t' : /\s+/);
  const [id = '', ...rest] = cells.map((cell) =>
    cell.trim().replace(/^"(.*)"$/s, (_, text: string) => text.replaceAll('""', '"')),
  );
  const type = rest.pop() ?? '';
  return [id, rest.join(' ').trim(), type];
}

/** Reads XGBoost's feature map: a line per slot with its number, name and type. */
export function parseFeatureMap(text: string): SlotName[] {
  const names: SlotName[] = [];
  text.split(/\r\n|\r|\n/).forEach((line, position) => {
    if (!line.trim()) return;
    checkUnicode(line, position + 1);
    const [id, name, type] = cellsOf(line);
    if (id !== String(names.length) || !name || !TYPES.has(type!)) {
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
