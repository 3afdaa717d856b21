import { readFile } from 'node:fs/promises';
import { usingFile } from '../file-problems';
import { InputError, locating } from '../problem';
import type { Watch } from '../progress';
import type { ModelOptions } from '../project/model-options';
import { parseFeatureMap } from '../sources/files/feature-map';
import { toUtf8 } from '../sources/files/whole-text';
import { readModel } from '../sources/read-model';
import type { ModelFile } from '../sources/read-model';
import type { SlotName } from '../sources/source';

/** Every file that the project's `model` names, read. Only `path`, `member`, `preprocess` and a path in `names` decide it. */
export interface LoadedModel extends ModelFile {
  preprocess?: ModelFile;
  featureMap?: SlotName[];
}

function readFeatureMap(file: string): Promise<SlotName[]> {
  return locating({ file }, async () =>
    parseFeatureMap(new TextDecoder().decode(await toUtf8(await usingFile(file, () => readFile(file))))),
  );
}

/** `model.member` picks the model, so it is no remedy for the pipeline in front of it. */
function withoutMembers(error: unknown): never {
  if (!(error instanceof InputError) || error.problem.need?.kind !== 'member') throw error;
  throw new InputError({ ...error.problem, need: undefined, remedy: "Choose the pipeline's own folder or archive." });
}

/** `read` lets a caller keep models that it has read before. */
export async function loadModel(options: ModelOptions, watch: Watch = {}, read = readModel): Promise<LoadedModel> {
  return {
    ...(await read(options.path, watch, options.member)),
    preprocess: options.preprocess ? await read(options.preprocess, watch).catch(withoutMembers) : undefined,
    featureMap: typeof options.names === 'string' ? await readFeatureMap(options.names) : undefined,
  };
}
