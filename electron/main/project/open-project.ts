import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type {
  DesktopEvents,
  DesktopResults,
  DocumentState,
  FileNotice,
  Move,
  Purpose,
  Typing,
} from '../../../shared/ipc/desktop';
import { readProjectFile, writeProjectFile } from '../../../shared/job/project-file';
import { EMPTY_DRAFT, isSameDraft, pathsOf, type Draft } from '../../../shared/project/draft';
import type { Dialogs } from '../dialogs';
import { asFileName } from '../file-name';
import type { JsonFile } from '../json-file';
import type { Grants } from '../security/grants';
import { fingerprintOf } from './fingerprint';
import { hasOtherChoices } from './outside-changes';
import { byPath, followMove, isOnOtherShare, rolesOf, stateOf, takeFingerprints } from './project-files';
import { projectName } from './project-name';
import type { Work } from './recovery';

export const PROJECT_SUFFIX = '.modelport.json';
const FILTER = { name: 'Modelport project', extensions: ['json'] };
const UNAPPLIED = {
  message: 'Discard what you entered and have not applied?',
  detail: 'An open dialog, or a box with a fault in it, is not part of the project yet.',
  buttons: ['Discard', 'Cancel'],
};
const NO_WORK: Work = { name: 'Untitled', draft: EMPTY_DRAFT, saved: EMPTY_DRAFT, fingerprints: [] };

export interface Surroundings {
  dialogs: Dialogs;
  grants: Grants;
  recovery: JsonFile<Work>;
  /** Resolves once the draft holds whatever was still being typed. True if some text could not go into it. */
  finishTyping(): Promise<boolean>;
  onOpened(opened: DesktopEvents['opened']): void;
  onState(state: DocumentState): void;
  /** A project file was opened or saved. */
  onFile(path: string): void;
}

/** The project in the window. Main holds a copy of every change, so the work outlives the page and the app. */
export class OpenProject {
  private work: Work;
  private isRecovered: boolean;
  private readonly notices = new Map<string, FileNotice['state']>();
  /** Each file's fingerprint when it was last read. The choices were made on that, whatever the file holds by now. */
  private readonly seen = new Map<string, Promise<string | undefined>>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly around: Surroundings) {
    const recovered = around.recovery.read();
    this.work = recovered ?? NO_WORK;
    this.isRecovered = Boolean(recovered);
  }

  /** Hands a page that has just loaded its work: that of the page before it, or of an app that was killed. */
  resume(): Promise<void> {
    return this.adopt(this.work);
  }

  update(draft: Draft): void {
    // The draft is saved and recovered, and both would grant its files.
    this.around.grants.check({ project: draft });
    this.noteReading(pathsOf(draft).filter((path) => !this.seen.has(path)));
    this.record({ draft });
  }

  noteTyping(typing: Typing): void {
    this.record({ typing });
  }

  uses(path: string): boolean {
    return path === this.work.path || pathsOf(this.work.draft).includes(path);
  }

  startNew(): Promise<void> {
    return this.inTurn(async () => {
      if (await this.mayLeave()) await this.adopt(NO_WORK);
    });
  }

  async chooseAndOpen(): Promise<void> {
    const path = await this.around.dialogs.open({ title: 'Open a project', kind: 'file', filter: FILTER });
    if (path) await this.open(path);
  }

  /** With `copyNamed`, Save asks for a new file and leaves this one alone. */
  open(path: string, { copyNamed }: { copyNamed?: string } = {}): Promise<void> {
    return this.inTurn(async () => {
      // Read twice: a file that cannot be opened should cost no question, and the answer may save to this very file.
      if (!(await this.read(path)) || !(await this.mayLeave())) return;
      const work = await this.read(path);
      if (!work) return;
      await this.adopt(copyNamed ? { ...work, name: copyNamed, path: undefined } : work);
      if (!copyNamed) this.around.onFile(path);
    });
  }

  save({ as = false } = {}): Promise<boolean> {
    return this.inTurn(() => this.write(as));
  }

  /** False if the analyst would rather stay. */
  close(): Promise<boolean> {
    return this.inTurn(async () => {
      if (!(await this.mayLeave())) return false;
      this.around.recovery.write(undefined);
      return true;
    });
  }

  async checkFiles(paths = pathsOf(this.work.draft)): Promise<void> {
    const known = new Map(this.work.fingerprints);
    for (const path of paths) {
      const state = await stateOf(path, known);
      if (state) this.notices.set(path, state);
      else this.notices.delete(path);
    }
    this.announce();
  }

  /** The window makes the moves in its draft, where they can be undone. */
  async locate(from: string, kind: 'file' | 'folder'): Promise<Move[]> {
    const to = await this.around.dialogs.open({ title: `Find ${basename(from)}`, kind });
    return to ? this.follow({ from, to }) : [];
  }

  /** A file that the project has already, under whatever name, is a move and not another file. */
  async recognise(to: string, purpose?: Purpose): Promise<DesktopResults['recogniseFile']> {
    this.around.grants.check({ path: to });
    const candidates = rolesOf(this.work.draft).filter(([role, path]) =>
      purpose ? role === purpose : !existsSync(path),
    );
    const fingerprint = candidates.length ? await fingerprintOf(to) : undefined;
    if (!fingerprint) return null;
    for (const [role, from] of candidates) {
      const same =
        from === to ||
        fingerprint === new Map(this.work.fingerprints).get(from) ||
        fingerprint === ((await fingerprintOf(from)) ?? (await this.seen.get(from)));
      if (same) return { purpose: role, moves: await this.follow({ from, to }) };
    }
    return null;
  }

  noteReading(paths: string[]): void {
    for (const path of paths) {
      const before = this.seen.get(path);
      this.seen.set(
        path,
        fingerprintOf(path).then((now) => now ?? before),
      );
    }
  }

  private async follow(first: Move): Promise<Move[]> {
    const known = new Map(this.work.fingerprints);
    const lost = pathsOf(this.work.draft).filter((path) => this.notices.get(path) === 'missing');
    const moves = await followMove(first, lost, known);
    for (const move of moves) if (known.has(move.from)) known.set(move.to, known.get(move.from)!);
    const found = moves.map((move) => move.to);
    this.around.grants.allowReading(...found);
    this.record({ fingerprints: [...known] });
    await this.checkFiles(found);
    return moves;
  }

  private get isDirty(): boolean {
    return !isSameDraft(this.work.draft, this.work.saved);
  }

  /** One dialog at a time, and no save overlaps an open. */
  private inTurn<T>(act: () => Promise<T>): Promise<T> {
    const result = this.queue.then(act);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async adopt(work: Work): Promise<void> {
    this.around.grants.allowReading(...pathsOf(work.draft));
    this.notices.clear();
    this.noteReading(pathsOf(work.draft));
    const recovered = this.isRecovered && work === this.work;
    this.isRecovered = false;
    this.work = work;
    this.record({});
    this.around.onOpened({ draft: work.draft, recovered, typing: work.typing ?? [] });
    await Promise.all([this.checkFiles(), ...this.seen.values()]);
  }

  private record(change: Partial<Work>): void {
    this.work = { ...this.work, ...change };
    this.around.recovery.write(this.isDirty || this.work.typing?.length ? this.work : undefined);
    this.announce();
  }

  private announce(): void {
    const { name, path, draft } = this.work;
    const inUse = pathsOf(draft);
    const notices = [...this.notices].map(([path, state]) => ({ path, state }));
    this.around.onState({
      name,
      path,
      dirty: this.isDirty,
      notices: notices.filter(({ path }) => inUse.includes(path)),
    });
  }

  private async mayLeave(): Promise<boolean> {
    if ((await this.around.finishTyping()) && (await this.around.dialogs.ask(UNAPPLIED)) === 'Cancel') return false;
    if (!this.isDirty) return true;
    const { name, draft } = this.work;
    const answer = await this.around.dialogs.ask(
      draft.model
        ? {
            message: `Save the changes to “${name}”?`,
            detail: 'If you don’t, the choices that you made since it was last saved are lost.',
            buttons: ['Save', 'Don’t Save', 'Cancel'],
          }
        : {
            message: `Discard the changes to “${name}”?`,
            detail: 'A project cannot be saved until it has a model.',
            buttons: ['Discard', 'Cancel'],
          },
    );
    return answer === 'Save' ? this.write(false) : answer !== 'Cancel';
  }

  private async read(path: string): Promise<Work | undefined> {
    try {
      const { fingerprints, ...draft } = await readProjectFile(path);
      const remote = pathsOf(draft).find((file) => isOnOtherShare(file, path));
      if (remote) throw new Error(`It names ${remote}, on another computer. Map that share to a drive, and name that.`);
      return { name: projectName(path), path, draft, saved: draft, fingerprints: [...byPath(draft, fingerprints)] };
    } catch (error) {
      await this.around.dialogs.complain(`${basename(path)} could not be opened.`, (error as Error).message);
      return undefined;
    }
  }

  /** Null if the analyst would rather not save. */
  private async destination(as: boolean): Promise<string | null> {
    const { dialogs } = this.around;
    const { path, saved } = this.work;
    if (path && !as) {
      if (!(await hasOtherChoices(path, saved))) return path;
      const answer = await dialogs.ask({
        message: `${basename(path)} has changed since you opened or last saved it.`,
        detail: 'If you overwrite it, the changes that were made outside this window are lost.',
        buttons: ['Save As…', 'Overwrite', 'Cancel'],
      });
      if (answer !== 'Save As…') return answer === 'Overwrite' ? path : null;
    }
    const name = path ?? asFileName(this.work.name, PROJECT_SUFFIX);
    return dialogs.save({ title: 'Save the project', name, suffix: PROJECT_SUFFIX, filter: FILTER });
  }

  private async write(as: boolean): Promise<boolean> {
    const { dialogs } = this.around;
    if (!this.work.draft.model) {
      await dialogs.complain(
        'There is no project to save yet.',
        'Choose a model first. Until then your choices stay in this window.',
      );
      return false;
    }
    const path = await this.destination(as);
    const { draft } = this.work;
    if (!path || !draft.model) return false;
    try {
      if (pathsOf(draft).includes(path)) throw new Error('This project reads that file. Choose another name.');
      const fingerprints = await takeFingerprints(draft, this.seen, new Map(this.work.fingerprints));
      await writeProjectFile(path, { ...draft, model: draft.model, fingerprints });
      this.record({ name: projectName(path), path, saved: draft, fingerprints: [...byPath(draft, fingerprints)] });
    } catch (error) {
      await dialogs.complain(`${basename(path)} could not be saved.`, (error as Error).message);
      return false;
    }
    this.around.onFile(path);
    await this.checkFiles();
    return true;
  }
}
