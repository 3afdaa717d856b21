// Puts the window, the engine and the open project together.
import { app, type BrowserWindow } from 'electron';
import { join } from 'node:path';
import type { DesktopEvents, DocumentState } from '../../shared/ipc/desktop';
import { nativeDialogs, type Dialogs } from './dialogs';
import { engineHandlers, removeHalfWritten } from './engine/requests';
import { Supervisor } from './engine/supervisor';
import { startUtilityProcess } from './engine/utility-process';
import { fileHandlers } from './file-requests';
import { emitterFor, listen, type Emit } from './ipc';
import { installMenu } from './menu';
import { OpenProject, PROJECT_SUFFIX } from './project/open-project';
import { recoveryFile } from './project/recovery';
import { projectHandlers } from './project/requests';
import { Grants } from './security/grants';
import { PAGE_URL } from './security/page';
import { Settings } from './settings';
import { createWindow } from './window';

/** A page that hangs must not keep the window from closing. */
const MOST_MS_FOR_TYPING = 2000;

export class Desktop {
  private readonly settings = new Settings(join(app.getPath('userData'), 'settings.json'));
  private readonly grants = new Grants();
  private readonly supervisor = new Supervisor(startUtilityProcess, removeHalfWritten);
  private readonly window: BrowserWindow = createWindow(this.settings);
  private readonly dialogs: Dialogs = nativeDialogs(this.window, this.settings);
  private readonly emit: Emit = emitterFor(this.window.webContents);
  private readonly project = new OpenProject({
    dialogs: this.dialogs,
    grants: this.grants,
    recovery: recoveryFile(join(app.getPath('userData'), 'recovery.json')),
    finishTyping: () => this.finishTyping(),
    onOpened: (opened) => this.emit('opened', opened),
    onState: (state) => this.showState(state),
    onFile: (path) => this.addRecent(path),
  });
  /** Files that arrived before the page could hear of them. */
  private waiting: DesktopEvents['files'][] | undefined = [];
  private onTypingFinished?: (unapplied: boolean) => void;

  constructor() {
    const { project, grants, dialogs, window } = this;
    const handlers = {
      ...engineHandlers(this.supervisor, grants, this.emit, (path) => project.noteReading([path])),
      ...fileHandlers(dialogs, grants, this.settings, (path) => project.uses(path)),
      ...projectHandlers(project, this.settings),
      ready: () => this.greetPage(),
      // A page that is starting up reports its empty draft, which must not replace the work that main holds.
      draftChanged: ({ draft }) => void (this.waiting ?? project.update(draft)),
      typingChanged: ({ typing }) => project.noteTyping(typing),
      typingFinished: ({ unapplied }) => this.onTypingFinished?.(unapplied),
    } satisfies Parameters<typeof listen>[1];
    listen(window.webContents, handlers, (drop) => this.receive(drop));
    this.installMenu();
    this.guardClosing();
    window.webContents.on('did-navigate', () => (this.waiting ??= []));
    window.webContents.on('render-process-gone', (_event, { reason }) => void this.revivePage(reason));
    app.setAboutPanelOptions({ applicationName: 'Modelport', applicationVersion: app.getVersion() });
    app.on('will-quit', () => this.supervisor.stop());
    this.supervisor.start();
    void window.loadURL(PAGE_URL);
  }

  /** Takes files that the analyst dropped or gave at launch. */
  receive(files: DesktopEvents['files']): void {
    if (files.paths.length === 0) return;
    if (this.waiting) return void this.waiting.push(files);
    const project = files.paths.find((path) => path.toLowerCase().endsWith(PROJECT_SUFFIX));
    if (project) return void this.project.open(project);
    this.grants.allowReading(...files.paths);
    this.emit('files', files);
  }

  bringToFront(): void {
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
  }

  private greetPage(): void {
    void this.project.resume();
    const waiting = this.waiting ?? [];
    this.waiting = undefined;
    for (const files of waiting) this.receive(files);
  }

  private async revivePage(reason: string): Promise<void> {
    if (reason === 'clean-exit') return;
    this.waiting ??= [];
    await this.dialogs.complain(
      `The window stopped (${reason}).`,
      'It will now reload, with your choices as they were.',
    );
    if (!this.window.isDestroyed()) await this.window.loadURL(PAGE_URL);
  }

  private finishTyping(): Promise<boolean> {
    return new Promise((resolve) => {
      this.onTypingFinished = resolve;
      setTimeout(resolve, MOST_MS_FOR_TYPING, false);
      if (!this.window.isDestroyed()) this.emit('finishTyping', undefined);
    });
  }

  private guardClosing(): void {
    this.window.on('close', (event) => {
      event.preventDefault();
      void this.project.close().then((closed) => closed && !this.window.isDestroyed() && this.window.destroy());
    });
  }

  private showState(state: DocumentState): void {
    if (this.window.isDestroyed()) return;
    this.window.setTitle(`${state.name}${state.dirty ? ' (edited)' : ''} – Modelport`);
    this.window.setDocumentEdited(state.dirty);
    this.window.setRepresentedFilename(state.path ?? '');
    this.emit('document', state);
  }

  private addRecent(path: string): void {
    this.settings.addTo('recent', path);
    app.addRecentDocument(path);
    this.installMenu();
  }

  private installMenu(): void {
    installMenu({ project: this.project, settings: this.settings, send: (command) => this.emit('command', command) });
  }
}
