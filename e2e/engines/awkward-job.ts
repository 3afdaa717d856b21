// A model whose results show what became of each cell, and a table that takes every path from a cell to a value.
import { join } from 'node:path';
import { openDataset } from '../../shared/dataset/open-dataset';
import { assembleJob } from '../../shared/job/job';
import type { Job } from '../../shared/job/job';
import { modelOf } from '../../shared/job/testing/model-of';
import { call, isMissing, toExpr, when } from '../../shared/plan/compose';
import type { Expr } from '../../shared/plan/expression';
import type { FieldType } from '../../shared/plan/plan';
import type { FieldOptions } from '../../shared/project/field-options';
import { temporaryFolder } from '../../shared/testing/temporary-folder';

interface Column {
  name: string;
  /** Its name in the file, if that is another. */
  heading?: string;
  type: FieldType;
  levels?: string[];
  options?: FieldOptions;
  /** The first is an ordinary one. */
  cells: string[];
}

const NUMBERS = [
  '3',
  '',
  'NA',
  ' NA ',
  'nan',
  '12 EUR',
  'inf',
  '1_0',
  '٣',
  '2.5',
  '5.0',
  ' 7 ',
  '−4',
  '+1E2',
  '-999',
  '0.1',
];
const GROUPED = ['39,070.21', "1'000", '1 000 000', '1,23,456', 'TRUE', '0.30000000000000004', '16777217'];
const LEVELS = ['plain', 'a;b', 'say "hi"', 'two\nlines', ' padded ', 'città 東京', 'NA', 'back\\slash', '0033'];
const numbers = [...NUMBERS, ...GROUPED];

const COLUMNS: Column[] = [
  { name: '"); import os #', type: 'double', cells: numbers },
  {
    name: 'a.b `c`',
    type: 'double',
    options: { invalid: { treat: 'asMissing' }, missing: { treat: 'asValue', value: 8 } },
    cells: numbers,
  },
  {
    name: 'größe',
    heading: 'Size',
    type: 'double',
    options: { column: 'Size', invalid: { treat: 'asValue', value: 6 } },
    cells: numbers,
  },
  {
    name: 'clipped',
    heading: ' CLIPPED',
    type: 'double',
    options: {
      range: [0, 100],
      invalid: { treat: 'asValue', value: 50 },
      outliers: { treat: 'asExtremeValues', low: 1, high: 6 },
    },
    cells: numbers,
  },
  {
    name: 'whole',
    type: 'integer',
    options: { invalid: { treat: 'asValue', value: 9 }, missing: { treat: 'asIs', values: [-999] } },
    cells: numbers,
  },
  {
    name: 'single',
    type: 'float',
    options: { missing: { treat: 'asIs', values: [0.1] } },
    cells: [...numbers, '0.100000001', '5.1'],
  },
  {
    name: 'flag',
    type: 'boolean',
    options: { invalid: { treat: 'asValue', value: true } },
    cells: ['false', 'True', '1', '0.0', '2', 'yes', 'NA', ''],
  },
  { name: 'level', type: 'string', levels: LEVELS, cells: [...LEVELS, '33', 'padded', '?', ''] },
  { name: 'truth', type: 'string', levels: ['False', 'True'], cells: ['True', 'FALSE', 'true', 'no', ''] },
];

const model = modelOf((plan) => ({
  kind: 'numbers',
  values: COLUMNS.map(({ name, type, levels }) => {
    const kind = levels || type === 'boolean' ? 'categorical' : 'continuous';
    const { value } = plan.input(name, { kind, type, levels, invalid: { treat: 'returnInvalid' } });
    const codes = levels?.reduce<Expr>(
      (rest, level, code) => when(call('equal', value, level), code, rest),
      toExpr(-2),
    );
    return when(isMissing(value), -1, codes ?? (type === 'boolean' ? when(value, 1, 0) : value));
  }),
}));

/** Each row is ordinary but for one cell. */
function table(): string {
  const rows = COLUMNS.flatMap((odd) =>
    odd.cells.map((cell) => COLUMNS.map((each) => (each === odd ? cell : each.cells[0]!))),
  );
  const quoted = (cell: string) => (/[";\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const lines = [
    ['id', ...COLUMNS.map(({ name, heading }) => heading ?? name)],
    ...rows.map((row, at) => [`row ${at}`, ...row]),
    ['short row', '1'],
  ].map((row) => row.map(quoted).join(';'));
  return `\uFEFF${lines.join('\r\n')}\r\n\r\n`;
}

/** `rebound` gives some fields another column. */
export async function awkwardJob(
  path = join(temporaryFolder({ 'data.csv': table() }), 'data.csv'),
  rebound = new Map<string, string>(),
): Promise<Job> {
  const data = { path, decimal: '.' as const, keep: ['id'] };
  const fields = Object.fromEntries(
    COLUMNS.map(({ name, options }) => [name, { column: rebound.get(name), ...options }]),
  );
  const project = { format: 1 as const, model: { path: 'made-up' }, data, fields, pmml: { sparkJob: true } };
  return assembleJob(project, model, await openDataset(data));
}
