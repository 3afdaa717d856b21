import { InputError } from './problem';

const CAUSES = new Map<string, [cause: string, remedy: string]>([
  ['ENOENT', ['There is no such file or folder.', 'Check the path.']],
  ['ENOTDIR', ['A part of the path is a file, not a folder.', 'Check the path.']],
  ['EISDIR', ['This is a folder, and a file is needed.', 'Give the name of a file.']],
  ['EACCES', ['Access is denied.', 'Check the permissions, or choose another place.']],
  ['EPERM', ['Access is denied.', 'Close any program that holds it, or choose another place.']],
  ['EBUSY', ['Another program holds the file.', 'Close it there and try again.']],
  ['EROFS', ['The disk is read-only.', 'Choose another place.']],
  ['ENOSPC', ['The disk is full.', 'Free some space, or choose another place.']],
  ['EDQUOT', ['The disk quota is used up.', 'Free some space, or choose another place.']],
  ['ENAMETOOLONG', ['The name is too long.', 'Choose a shorter one.']],
  ['ELOOP', ['The path runs through a loop of links.', 'Check the path.']],
  ['EIO', ['The disk reported an error.', 'Check the drive or its connection, and try again.']],
]);

/** Runs `work`, turning the system's errors about a file into ones that say what to do. */
export async function usingFile<T>(file: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const known = CAUSES.get((error as NodeJS.ErrnoException | undefined)?.code ?? '');
    throw known ? new InputError({ file, cause: known[0], remedy: known[1] }) : error;
  }
}
