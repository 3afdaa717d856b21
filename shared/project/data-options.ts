import * as z from 'zod';

export const USUAL_MARKERS: readonly string[] = ['NA', 'N/A', 'NaN', 'null', 'NULL', '?', '\\N'];

/** The delimiters that are detected, by what the analyst calls them. Any other ASCII sign can be chosen. */
export const DELIMITERS: ReadonlyMap<string, string> = new Map([
  [',', 'commas'],
  [';', 'semicolons'],
  ['\t', 'tabs'],
  ['|', 'pipes'],
  ['\x01', "Hive's 0x01"],
  [' ', 'spaces'],
]);

/** The first five are detected. */
export const ENCODINGS = [
  'UTF-8',
  'UTF-16LE',
  'UTF-16BE',
  'Windows-1252',
  'GBK',
  'Windows-1250',
  'Windows-1251',
  'Windows-1253',
  'Windows-1254',
  'ISO-8859-2',
  'ISO-8859-15',
  'Macintosh',
  'Shift_JIS',
  'EUC-KR',
  'Big5',
] as const;

export type Encoding = (typeof ENCODINGS)[number];

const isDelimiter = (text: string): boolean => text.length === 1 && text < '\x7f' && !/[\w"\r\n.+-]/.test(text);

/** How a file becomes rows and cells. Whatever is left out is detected. */
export const readingOptionsSchema = z.strictObject({
  /** What a text file is. Parquet and Excel files are always known by their content. */
  format: z.enum(['delimited', 'libsvm']).optional(),
  encoding: z.enum(ENCODINGS).optional(),
  delimiter: z.string().refine(isDelimiter, 'Invalid input: expected one ASCII sign, such as ";"').optional(),
  /** How a quote is written inside a quoted cell. With `none`, quotes are ordinary characters. */
  quoting: z.enum(['doubled', 'backslash', 'none']).optional(),
  /** Whether spaces around a cell are dropped. */
  trim: z.boolean().optional(),
  /** The number of lines, or rows of a sheet, above the table. */
  skip: z.int().min(0).optional(),
  header: z.boolean().optional(),
  decimal: z.enum(['.', ',']).optional(),
  sheet: z.string().optional(),
});

export const dataOptionsSchema = z.strictObject({
  path: z.string().min(1).optional(),
  ...readingOptionsSchema.shape,
  /** How many rows are looked at. It changes no prediction, and does not shorten saved ones. */
  limit: z.int().min(1).optional(),
  columns: z.array(z.string()).optional(),
  firstIndex: z.int().min(0).optional(),
  absent: z.enum(['zero', 'missing']).optional(),
  /** Cells that mean "missing", in place of the usual ones. */
  markers: z.array(z.string()).optional(),
  /** Columns copied into the predictions file. */
  keep: z.array(z.string()).optional(),
});

export type ReadingOptions = z.infer<typeof readingOptionsSchema>;
export type DataOptions = z.infer<typeof dataOptionsSchema>;
