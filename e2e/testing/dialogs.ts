// The native dialogs are the only part of the app that the scripts replace.
import type { ElectronApplication } from '@playwright/test';

export type DialogKind = 'open' | 'save' | 'message';

export interface ShownDialog {
  kind: DialogKind;
  title?: string;
  message?: string;
  detail?: string;
  defaultPath?: string;
  buttons?: string[];
  properties?: string[];
}

interface Stubs {
  answers: Record<DialogKind, string[]>;
  shown: ShownDialog[];
}

declare global {
  var dialogStubs: Stubs;
}

/** Answers are queued before the click that opens the dialog. A dialog with no answer waiting is dismissed. */
export class Dialogs {
  private constructor(private readonly electron: ElectronApplication) {}

  static async install(electron: ElectronApplication): Promise<Dialogs> {
    await electron.evaluate(({ dialog }) => {
      const stubs = (globalThis.dialogStubs = { answers: { open: [], save: [], message: [] }, shown: [] } as Stubs);
      const answer = (kind: DialogKind, options: object): string | undefined => {
        stubs.shown.push({ kind, ...options });
        return stubs.answers[kind].shift();
      };
      Object.assign(dialog, {
        async showOpenDialog(_window: unknown, options: object) {
          const path = answer('open', options);
          return { canceled: !path, filePaths: path ? [path] : [] };
        },
        async showSaveDialog(_window: unknown, options: object) {
          const path = answer('save', options);
          return { canceled: !path, filePath: path ?? '' };
        },
        async showMessageBox(_window: unknown, options: { buttons?: string[]; cancelId?: number }) {
          const button = answer('message', options);
          const response = button ? (options.buttons ?? []).indexOf(button) : (options.cancelId ?? 0);
          if (response < 0) throw new Error(`The dialog has no button "${button}".`);
          return { response };
        },
      });
    });
    return new Dialogs(electron);
  }

  willOpen = (path: string): Promise<void> => this.queue('open', path);
  willSave = (path: string): Promise<void> => this.queue('save', path);
  willPress = (button: string): Promise<void> => this.queue('message', button);

  shown(): Promise<ShownDialog[]> {
    return this.electron.evaluate(() => globalThis.dialogStubs.shown);
  }

  private queue(kind: DialogKind, answer: string): Promise<void> {
    return this.electron.evaluate((_, [kind, answer]) => void globalThis.dialogStubs.answers[kind].push(answer), [
      kind,
      answer,
    ] as const);
  }
}
