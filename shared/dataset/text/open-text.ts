import type { DataOptions } from '../../project/data-options';
import type { Dataset } from '../dataset';
import { openDelimited } from '../delimited/open-delimited';
import { isLibsvm, openLibsvm } from '../libsvm/open-libsvm';
import { refuseBinary } from '../not-a-dataset';
import type { Part } from '../parts';
import { readHead } from './text-file';

export async function openText(parts: Part[], options: DataOptions & { path: string }): Promise<Dataset> {
  // The first part of a folder may hold only the header.
  const largest = parts.reduce((leader, part) => (part.size > leader.size ? part : leader));
  const head = await readHead(largest, options.encoding);
  refuseBinary(head.file, head.bytes);
  const saysDelimited = options.delimiter !== undefined || options.columns !== undefined;
  const libsvm = options.format ? options.format === 'libsvm' : !saysDelimited && isLibsvm(head);
  return (libsvm ? openLibsvm : openDelimited)(parts, head, options);
}
