// Every flag of the command line, and the entry of the project that it overrides.
import { DEFAULT_PMML_VERSION } from '../../shared/project/pmml-options';

export type CommandName = 'score' | 'convert' | 'inspect';

export interface Flag {
  name: string;
  /** What the help calls its value. A flag without one is a switch. */
  value?: string;
  help: string;
  /** The commands that take it; by default, all. */
  only?: CommandName[];
  repeats?: boolean;
  /** The project's entry, and how the flag's text becomes its value. */
  sets?: [section: 'model' | 'data' | 'pmml', key: string, parse?: (text: string) => unknown];
}

const list = (text: string): string[] => text.split(',');
const number = (text: string): number | string =>
  text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text);
const delimiter = (text: string): string => (text === 'tab' || text === '\\t' ? '\t' : text === '0x01' ? '\x01' : text);

const MODEL_FLAGS: Flag[] = [
  { name: 'model', value: 'PATH', help: 'A model: a file, a folder, a zip or a tar.gz', sets: ['model', 'path'] },
  { name: 'member', value: 'NAME', help: 'Which model, where that holds several', sets: ['model', 'member'] },
  { name: 'preprocess', value: 'PATH', help: 'A Spark pipeline that runs first', sets: ['model', 'preprocess'] },
  { name: 'names', value: 'A,B,…', help: "A name for each of the model's slots", sets: ['model', 'names', list] },
  { name: 'fmap', value: 'FILE', help: 'The same, from a feature map', sets: ['model', 'names'] },
  { name: 'first-slot', value: 'N', help: 'The slot of the first name', sets: ['model', 'firstIndex', number] },
  { name: 'labels', value: 'A,B,…', help: 'A name for each class', sets: ['model', 'labels', list] },
  { name: 'target', value: 'COLUMN', help: 'The column with the true answer', sets: ['model', 'target'] },
  { name: 'rounds', value: 'N|all', help: 'How many boosting rounds to use', sets: ['model', 'rounds', number] },
  {
    name: 'missing',
    value: 'X',
    help: 'The number that the booster took as missing',
    sets: ['model', 'missing', number],
  },
  {
    name: 'combine',
    value: 'vote|average',
    help: "Hivemall: how the table's boosters combine",
    sets: ['model', 'combine'],
  },
  { name: 'engine', value: 'online|batch', help: 'Hivemall: whose arithmetic to follow', sets: ['model', 'engine'] },
  { name: 'link', value: 'sigmoid|identity', help: "Hivemall: a linear table's link", sets: ['model', 'link'] },
  {
    name: 'hash-buckets',
    value: 'N',
    help: "Hivemall: feature_hashing's -features",
    sets: ['model', 'hashBuckets', number],
  },
];

const DATA_FLAGS: Flag[] = [
  { name: 'data', value: 'PATH', help: 'A dataset: a file or a folder of parts', sets: ['data', 'path'] },
  { name: 'format', value: 'delimited|libsvm', help: 'What a text file is', sets: ['data', 'format'] },
  { name: 'header', help: 'The first row holds names', sets: ['data', 'header', () => true] },
  { name: 'no-header', help: 'The first line is a row', sets: ['data', 'header', () => false] },
  {
    name: 'columns',
    value: 'A,B,…',
    help: 'Names for the columns of a file without a header',
    sets: ['data', 'columns', list],
  },
  {
    name: 'delimiter',
    value: 'SIGN',
    help: 'Between cells: a sign, tab or 0x01',
    sets: ['data', 'delimiter', delimiter],
  },
  { name: 'quoting', value: 'STYLE', help: 'doubled, backslash or none', sets: ['data', 'quoting'] },
  { name: 'trim', help: 'Drop the spaces around cells', sets: ['data', 'trim', () => true] },
  { name: 'no-trim', help: 'Keep them', sets: ['data', 'trim', () => false] },
  { name: 'encoding', value: 'NAME', help: 'Such as UTF-8 or Windows-1252', sets: ['data', 'encoding'] },
  { name: 'decimal', value: '.|,', help: 'The decimal mark', sets: ['data', 'decimal'] },
  { name: 'skip', value: 'N', help: 'Lines above the table', sets: ['data', 'skip', number] },
  {
    name: 'limit',
    value: 'N',
    help: 'Check on the first N rows only',
    only: ['convert', 'inspect'],
    sets: ['data', 'limit', number],
  },
  { name: 'sheet', value: 'NAME', help: "A workbook's sheet", sets: ['data', 'sheet'] },
  { name: 'first-index', value: 'N', help: 'LibSVM: the index of slot 0', sets: ['data', 'firstIndex', number] },
  { name: 'absent', value: 'zero|missing', help: 'LibSVM: what an absent entry is', sets: ['data', 'absent'] },
];

const OUT: Flag = { name: 'out', value: 'FILE', help: 'The file to write', only: ['score', 'convert'] };

const SCORE_FLAGS: Flag[] = [
  { name: 'explain', help: "Add each field's contribution to the prediction" },
  { name: 'threads', value: 'N', help: 'Threads for a large text file; by default one a core, up to 4' },
  { name: 'keep', value: 'A,B,…', help: 'Columns to copy beside the predictions', sets: ['data', 'keep', list] },
];

const CONVERT_FLAGS: Flag[] = [
  { name: 'pmml-version', value: '4.4|4.3|4.2', help: `By default ${DEFAULT_PMML_VERSION}`, sets: ['pmml', 'version'] },
  { name: 'name', value: 'TEXT', help: "The model's name", sets: ['pmml', 'name'] },
  { name: 'description', value: 'TEXT', help: 'A description for the header', sets: ['pmml', 'description'] },
  {
    name: 'compact-trees',
    help: 'Smaller trees, for engines with returnLastPrediction',
    sets: ['pmml', 'compactTrees'],
  },
  {
    name: 'float-inputs',
    help: 'Declare inputs as float where that changes no prediction',
    sets: ['pmml', 'floatInputs'],
  },
  {
    name: 'float32-arithmetic',
    help: 'Not standard: JPMML adds trees in float32',
    sets: ['pmml', 'float32Arithmetic'],
  },
  { name: 'keep-class-index', help: "Add the output classIndex, the class's number", sets: ['pmml', 'keepClassIndex'] },
  { name: 'keep-unused-inputs', help: 'Declare inputs that the model never reads', sets: ['pmml', 'keepUnusedInputs'] },
  { name: 'rename-output', value: 'OLD=NEW', help: 'Rename an output; may be repeated', repeats: true },
  { name: 'drop-output', value: 'NAME', help: 'Leave an output out; may be repeated', repeats: true },
  {
    name: 'verification-records',
    value: 'N',
    help: 'Embed N rows and their results',
    sets: ['pmml', 'verificationRecords', number],
  },
  { name: 'zip', help: 'Also write a zipped copy, FILE.zip', sets: ['pmml', 'zip'] },
  { name: 'spark-job', help: 'Also write a PySpark job that scores it, FILE.py', sets: ['pmml', 'sparkJob'] },
];

const INSPECT_FLAGS: Flag[] = [{ name: 'json', help: 'Print JSON in place of text' }];

const onlyFor = (command: CommandName, flags: Flag[]): Flag[] => flags.map((flag) => ({ ...flag, only: [command] }));

export const FLAG_GROUPS: [title: string, flags: Flag[]][] = [
  ['Model', MODEL_FLAGS],
  ['Data', DATA_FLAGS],
  [
    'Output',
    [OUT, ...onlyFor('score', SCORE_FLAGS), ...onlyFor('convert', CONVERT_FLAGS), ...onlyFor('inspect', INSPECT_FLAGS)],
  ],
];

export function appliesTo(command: CommandName): (flag: Flag) => boolean {
  return ({ only }) => !only || only.includes(command);
}
