/** A name that every system takes, with its suffix. */
export function asFileName(text: string, suffix: string): string {
  const name = text.replace(/[\\/:*?"<>|]/g, '_');
  return name.endsWith(suffix) ? name : name + suffix;
}
