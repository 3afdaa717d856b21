// Says what a file is when it is no model that we read, and how to get one that is.
import { asBuffer } from '../../as-buffer';
import type { Problem } from '../../problem';
import { quote, quoteAll } from '../../problem';
import type { ModelFiles } from '../source';
import { WRONG_FILES } from './wrong-file-kinds';
import type { WrongFile } from './wrong-file-kinds';

/** How much of each end of a file is looked at. */
const END_BYTES = 16 * 1024;
const WHAT_IS_READ =
  'Choose a saved Spark pipeline, an XGBoost booster, an exported Hivemall model table or a PMML file.';

export function kindOfWrongFile(bytes: Uint8Array): WrongFile | undefined {
  const buffer = asBuffer(bytes);
  const head = buffer.toString('latin1', 0, END_BYTES).replace(/^\xEF\xBB\xBF/, '');
  const tail = buffer.toString('latin1', Math.max(0, buffer.length - END_BYTES));
  return WRONG_FILES.find(({ sign }) => (typeof sign === 'function' ? sign(head, tail) : sign.test(head)));
}

function nameBytes(bytes: Uint8Array): Problem | undefined {
  const kind = kindOfWrongFile(bytes);
  return kind && { cause: kind.cause, remedy: kind.remedy ?? WHAT_IS_READ };
}

function nameFolder(entries: ModelFiles['entries']): Problem {
  const names = [...entries.keys()];
  if (names.includes('[Content_Types].xml') || names.includes('content.xml')) {
    return { cause: 'This is a workbook or a document, not a model.', remedy: WHAT_IS_READ };
  }
  // A folder of parts, or one cloned without its large files, is best known by what most of its files are.
  const problems = names
    .slice(0, 100)
    .flatMap((name) => (entries.get(name)!.length ? [nameBytes(entries.get(name)!)] : []));
  const [first] = problems;
  if (first && problems.every((problem) => problem?.cause === first.cause)) return first;
  const pickle = names.find((name) => /\.(?:pkl|pickle|joblib)$/.test(name));
  const named = pickle === undefined ? undefined : nameBytes(entries.get(pickle)!);
  if (named) return { ...named, place: quote(pickle!) };
  const holds = names.length ? `holds ${quoteAll(names, 3)}, and no model` : 'is empty';
  return { cause: `This folder or archive ${holds}.`, remedy: WHAT_IS_READ };
}

/** For files that no format recognises. Nothing in them is run or unpickled: only their first and last bytes are looked at. */
export function nameWrongFile({ entries, single }: ModelFiles): Problem {
  if (!single) return nameFolder(entries);
  return nameBytes(single) ?? { cause: 'This is not a model that Modelport reads.', remedy: WHAT_IS_READ };
}
