// Reads the folders that Spark's `save` writes into a tree of saved stages.
import { readParquetRows } from '../../../dataset/parquet/parquet-file';
import { InputError, quoteAll } from '../../../problem';
import { parseMetadata } from './metadata';
import { SavedStage } from './saved-stage';

type Files = ReadonlyMap<string, Uint8Array>;

const MOST_NESTED = 100;
const METADATA = /(?:^|\/)metadata\/part-[^/]*$/;
const TABLE = /^(data|treesMetadata)\/[^/]+\.parquet$/;
/** Where containers keep the stages that score. Estimators and sub-models lie elsewhere, and are not read. */
const CHILD = /^(stages\/[^/]+|bestModel|pipelineModel|model_\d+)\//;

/** The outermost folders that hold a stage, each with a closing slash unless it is the top. */
export function findRoots(files: Files): string[] {
  const folders = [...files.keys()].filter((path) => METADATA.test(path));
  const all = new Set(folders.map((path) => path.slice(0, path.lastIndexOf('metadata/'))));
  const roots: string[] = [];
  for (const folder of [...all].sort((a, b) => a.length - b.length)) {
    if (!roots.some((root) => folder.startsWith(root))) roots.push(folder);
  }
  return roots;
}

export function areLooseStages(roots: string[]): boolean {
  return roots.every((root) => /(?:^|\/)\d+_[^/]+\/$/.test(root));
}

export async function loadSaved(files: Files): Promise<SavedStage> {
  const roots = findRoots(files);
  if (roots.length > 1) {
    throw new InputError(
      areLooseStages(roots)
        ? {
            cause: "This holds the stages of a Spark pipeline, but not the pipeline's own metadata folder.",
            remedy: 'Choose the folder that Spark saved, with both "metadata" and "stages" in it.',
          }
        : { cause: `This holds several saved Spark models: ${quoteAll(roots)}.`, remedy: 'Choose one of them.' },
    );
  }
  const root = roots[0] ?? '';
  const inside = [...files].filter(([path]) => path.startsWith(root));
  return loadStage(new Map(inside.map(([path, bytes]) => [path.slice(root.length), bytes])), root);
}

async function loadStage(all: Files, folder: string, depth = 0): Promise<SavedStage> {
  if (depth > MOST_NESTED) {
    throw new InputError({
      cause: `Its pipelines are nested more than ${MOST_NESTED} deep.`,
      remedy: 'Save the stages in one flat pipeline.',
    });
  }
  const files = new Map<string, Uint8Array>();
  const nested = new Map<string, Map<string, Uint8Array>>();
  for (const [path, bytes] of all) {
    const child = CHILD.exec(path)?.[1];
    if (!child) files.set(path, bytes);
    else nested.set(child, (nested.get(child) ?? new Map()).set(path.slice(child.length + 1), bytes));
  }
  const found = [...files].find(([path, bytes]) => path.startsWith('metadata/part-') && bytes.length);
  if (!found) {
    throw new InputError({
      place: `${folder}metadata`,
      cause: "This stage's metadata is absent or empty.",
      remedy: 'Copy the whole saved model again, or save it again from Spark.',
    });
  }
  const metadata = parseMetadata(found[1], folder + found[0]);
  const children = new Map<string, SavedStage>();
  for (const [child, own] of nested) children.set(child, await loadStage(own, `${folder}${child}/`, depth + 1));
  return new SavedStage({ metadata, files, children, tables: await readTables(files) });
}

/** A failure is kept, not thrown: it matters only if the stage turns out to need that table. */
async function readTables(files: Files): Promise<Map<string, unknown[] | InputError>> {
  const tables = new Map<string, unknown[] | InputError>();
  for (const [path, bytes] of files) {
    const folder = TABLE.exec(path)?.[1];
    const before = (folder && tables.get(folder)) || [];
    if (!folder || before instanceof InputError) continue;
    try {
      tables.set(folder, before.concat(await readParquetRows(bytes)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      tables.set(folder, error);
    }
  }
  return tables;
}
