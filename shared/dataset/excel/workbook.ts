// What a sheet needs from the rest of its workbook.
import { posix } from 'node:path';
import { InputError } from '../../problem';
import type { Archive, Attributes } from './archive';

export interface Sheet {
  name: string;
  path: string;
  hidden: boolean;
}

export interface Workbook {
  archive: Archive;
  sheets: Sheet[];
  sharedStrings: string[];
  /** Whether each cell style shows a date. */
  dateStyles: boolean[];
  /** Day 0, in milliseconds since 1970. */
  epoch: number;
}

interface Relation {
  type: string;
  path: string;
}

/** Excel writes a character that XML forbids as `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

async function readRelations(archive: Archive, owner: string): Promise<Map<string | undefined, Relation>> {
  const relations = new Map<string | undefined, Relation>();
  const { dir, base } = posix.parse(owner);
  const path = posix.join(dir, '_rels', `${base}.rels`);
  if (!archive.has(path)) return relations;
  await archive.read(path, {
    open(_, { Id, Type, Target }) {
      if (!Type || !Target) return;
      const target = Target.startsWith('/') ? Target.slice(1) : posix.join(dir, Target);
      relations.set(Id, { type: posix.basename(Type), path: target });
    },
  });
  return relations;
}

function pathOf(relations: Map<unknown, Relation>, wanted: string): string | undefined {
  return [...relations.values()].find(({ type }) => type === wanted)?.path;
}

async function readSharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  // Phonetic guides (rPh) hold text too, which is no part of the cell.
  let [text, inText, inGuide] = ['', false, false];
  await archive.read(path, {
    open(name) {
      inGuide ||= name === 'rPh';
      inText = name === 't' && !inGuide;
    },
    text(piece) {
      if (inText) text += piece;
    },
    close(name) {
      inText = false;
      inGuide &&= name !== 'rPh';
      if (name !== 'si') return;
      strings.push(unescapeText(text));
      text = '';
    },
  });
  return strings;
}

function showsDate(id: number, code: string | undefined): boolean {
  if (code === undefined) return (id >= 14 && id <= 17) || id === 22;
  return /[dy]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ''));
}

async function readDateStyles(archive: Archive, path: string): Promise<boolean[]> {
  const codes = new Map<number, string | undefined>();
  const styles: boolean[] = [];
  let inCellStyles = false;
  await archive.read(path, {
    open(name, { numFmtId, formatCode }) {
      const id = Number(numFmtId);
      inCellStyles ||= name === 'cellXfs';
      if (name === 'numFmt') codes.set(id, formatCode);
      if (name === 'xf' && inCellStyles) styles.push(showsDate(id, codes.get(id)));
    },
    close(name) {
      inCellStyles &&= name !== 'cellXfs';
    },
  });
  return styles;
}

function notAWorkbook(archive: Archive): InputError {
  const { file } = archive;
  if (archive.has('xl/workbook.bin') || archive.has('content.xml')) {
    const cause = `This is ${archive.has('content.xml') ? 'an OpenDocument file' : 'a binary workbook (.xlsb)'}.`;
    return new InputError({ file, cause, remedy: 'Save it as .xlsx or as CSV.' });
  }
  const remedy = 'If it is a model, load it as the model. If it holds the dataset, unpack it and choose that.';
  return new InputError({ file, cause: 'This is a zip file, but not an Excel workbook.', remedy });
}

export async function readWorkbook(archive: Archive): Promise<Workbook> {
  const path = pathOf(await readRelations(archive, ''), 'officeDocument');
  if (!path || !/workbook[^/]*\.xml$/i.test(path)) throw notAWorkbook(archive);
  const relations = await readRelations(archive, path);
  const sheets: Sheet[] = [];
  let epoch = Date.UTC(1899, 11, 30);
  const relationOf = (attributes: Attributes): Relation | undefined =>
    relations.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
  await archive.read(path, {
    open(element, attributes) {
      const { name = '', state = 'visible', date1904 } = attributes;
      if (date1904 === '1' || date1904 === 'true') epoch = Date.UTC(1904, 0, 1);
      const relation = element === 'sheet' ? relationOf(attributes) : undefined;
      if (relation?.type === 'worksheet') sheets.push({ name, path: relation.path, hidden: state !== 'visible' });
    },
  });
  const [strings, styles] = [pathOf(relations, 'sharedStrings'), pathOf(relations, 'styles')];
  const sharedStrings = strings && archive.has(strings) ? await readSharedStrings(archive, strings) : [];
  const dateStyles = styles && archive.has(styles) ? await readDateStyles(archive, styles) : [];
  return { archive, sheets, sharedStrings, dateStyles, epoch };
}
