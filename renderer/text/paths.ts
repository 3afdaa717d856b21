export function fileName(path: string): string {
  return path.split(/[\\/]/).filter(Boolean).at(-1) ?? path;
}

/** The file's name up to its first dot. */
export function fileStem(path: string): string {
  return fileName(path).replace(/(?<=.)\..*$/, '');
}
