import { InputError, locating } from '../problem';
import { checkpoint } from '../progress';
import type { Watch } from '../progress';
import { MODEL_FORMATS } from './formats';
import type { Source } from './source';
import { unpackModel } from './files/unpack';
import { nameWrongFile } from './files/wrong-file';

export interface ModelFile {
  path: string;
  sha256: string;
  source: Source;
}

/** Reads a model of any format, known by its content. */
export function readModel(path: string, watch: Watch = {}): Promise<ModelFile> {
  return locating({ file: path }, async () => {
    await checkpoint(watch, 'Opening the model');
    const files = await unpackModel(path);
    await checkpoint(watch, 'Reading the model');
    for (const format of MODEL_FORMATS) {
      if (await format.recognises(files)) return { path, sha256: files.sha256, source: await format.read(files) };
    }
    throw new InputError(nameWrongFile(files));
  });
}
