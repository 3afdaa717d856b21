// The files that people give in place of a dataset. Read as text, each would give a table of nonsense.
/* eslint-disable no-control-regex -- signatures are bytes */
import { InputError } from '../problem';
import { isHadoopSnappy, SNAPPY_TEXT } from './hadoop-snappy';

const EXPORT = 'Export the table as CSV, Parquet or .xlsx.';
const LOAD_AS_MODEL = 'If it is the model, load it as the model, and choose the rows to score here.';

const KINDS: readonly [sign: RegExp, what: string, remedy: string][] = [
  [
    /^\xD0\xCF\x11\xE0/,
    'an old (.xls) or password-protected workbook',
    'Save it as .xlsx without a password, or as CSV.',
  ],
  [/^version https:\/\/git-lfs\./, 'a Git LFS pointer', 'Run "git lfs pull" in the repository to get the real file.'],
  [
    /^(?:ORC\n?[^ -~\t\r\n\x80-\xFF]|ORC[\x80-\xFF]|Obj\x01[^ -~]|SEQ[\x04-\x06]|ARROW1\0|FEA1\0)/,
    'an ORC, Avro, sequence or Arrow file',
    EXPORT,
  ],
  [
    /^(?:BZh[1-9]1AY|\xFD7zXZ|\x28\xB5\x2F\xFD|\x04\x22\x4D\x18|7z\xBC\xAF|Rar!\x1A)/,
    'a file compressed with something other than gzip',
    'Unpack it first.',
  ],
  [/^\xFF\xFE\0\0|^\0\0\xFE\xFF/, 'text in UTF-32', 'Save it as UTF-8.'],
  [/^\s*<(?:!doctype html|html|table)/i, 'a web page', `Download the raw file again. ${EXPORT}`],
  [/^\s*<(?:\?xml|PMML)/, 'XML', `${LOAD_AS_MODEL} ${EXPORT}`],
  [/^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:/, 'JSON', `${LOAD_AS_MODEL} ${EXPORT}`],
  [/^\x80[\x02-\x05]/, 'a Python pickle', EXPORT],
  [/^\x93NUMPY/, 'a NumPy array', EXPORT],
  [/^(?:RD[XAB][23]\n|X\n\0\0\0[\x02\x03])/, 'an RDS or RData file', EXPORT],
  [/^%PDF-/, 'a PDF', EXPORT],
];

export function refuseOtherKinds(file: string, start: Buffer): void {
  if (isHadoopSnappy(start)) throw new InputError({ file, ...SNAPPY_TEXT });
  const head = start.toString('latin1', 0, 1024).replace(/^\xEF\xBB\xBF/, '');
  const [, what, remedy] = KINDS.find(([sign]) => sign.test(head)) ?? [];
  if (remedy) throw new InputError({ file, cause: `This is ${what}, which is not read as a dataset.`, remedy });
}

/** `text` is the top of the file in UTF-8. A stray zero byte in a cell does not make a file binary. */
export function refuseBinary(file: string, text: Buffer): void {
  const head = text.toString('latin1', 0, 4096);
  if ((head.match(/[\0\x04-\x08\x0e-\x19]/g)?.length ?? 0) <= 1 + head.length / 50) return;
  const cause = 'This is not delimited text, LibSVM, Parquet or an Excel workbook.';
  throw new InputError({ file, cause, remedy: `${LOAD_AS_MODEL} ${EXPORT}` });
}
