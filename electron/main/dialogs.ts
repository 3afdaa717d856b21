import { dialog, type BrowserWindow, type FileFilter } from 'electron';
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Settings } from './settings';

export interface Question<Button extends string> {
  message: string;
  detail: string;
  /** The first is the default, and the last is what Escape does. */
  buttons: readonly Button[];
}

export interface Dialogs {
  open(options: { title: string; kind: 'file' | 'folder'; filter?: FileFilter }): Promise<string | null>;
  /** `name` ends in `suffix`, and may be a whole path. */
  save(options: { title: string; name: string; suffix: string; filter: FileFilter }): Promise<string | null>;
  ask<Button extends string>(question: Question<Button>): Promise<Button>;
  complain(message: string, detail: string): Promise<void>;
}

const ALL_FILES: FileFilter = { name: 'All files', extensions: ['*'] };

export function nativeDialogs(window: BrowserWindow, settings: Settings): Dialogs {
  const remember = (path: string | undefined): string | null => {
    if (path) settings.update({ lastFolder: dirname(path) });
    return path || null;
  };
  return {
    async open({ title, kind, filter }) {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title,
        defaultPath: settings.current.lastFolder,
        properties: [kind === 'file' ? 'openFile' : 'openDirectory'],
        filters: filter && [filter, ALL_FILES],
      });
      return remember(filePaths[0]);
    },
    async save({ title, name, suffix, filter }) {
      const { filePath } = await dialog.showSaveDialog(window, {
        title,
        defaultPath: name === basename(name) ? join(settings.current.lastFolder ?? '', name) : name,
        filters: [filter, ALL_FILES],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return remember(filePath && withSuffix(filePath, suffix));
    },
    async ask({ message, detail, buttons }) {
      const { response } = await dialog.showMessageBox(window, {
        type: 'question',
        title: 'Modelport',
        message,
        detail,
        buttons: [...buttons],
        defaultId: 0,
        cancelId: buttons.length - 1,
        noLink: true,
      });
      return buttons[response]!;
    },
    async complain(message, detail) {
      await dialog.showMessageBox(window, { type: 'error', title: 'Modelport', message, detail, buttons: ['OK'] });
    },
  };
}

/** Linux dialogs add no extension. The dialog confirmed overwriting only the name as typed, so no other file is lost. */
function withSuffix(path: string, suffix: string): string {
  return basename(path).includes('.') || existsSync(path + suffix) ? path : path + suffix;
}
