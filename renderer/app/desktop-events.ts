// Ties the store to main: opened projects, dropped files and menu commands.
import { flushSync } from 'react-dom';
import type { Command } from '../../shared/ipc/desktop';
import { pathsOf } from '../../shared/project/draft';
import { chooseFile, loadDropped } from '../choices/files';
import { commitBoxes, discardTyping } from '../components/typed-boxes';
import { desktop } from '../desktop';
import { reread } from '../engine/answers';
import { savePmml } from '../export/save-pmml';
import { followDocument, saveProject } from '../project/document';
import { followTyping, isTyping } from '../project/typing';
import { STEP_IDS } from '../store/navigation-slice';
import { finishTyping, goTo, openDraft, redo, setLastExport, undo, useStore } from '../store/store';

function goToStep(index: number): void {
  const step = STEP_IDS[index];
  if (step && (step === 'load' || useStore.getState().draft.model)) goTo(step);
}

function moveStep(by: number): void {
  goToStep(STEP_IDS.indexOf(useStore.getState().step) + by);
}

async function choose(purpose: 'model' | 'data'): Promise<void> {
  if (await chooseFile(purpose)) goTo('load');
}

/** The last export was checked against the files as they were. */
function reloadFiles(): void {
  setLastExport(undefined);
  reread(pathsOf(useStore.getState().draft));
}

const COMMANDS: Record<Command, () => unknown> = {
  undo,
  redo,
  chooseModel: () => choose('model'),
  chooseData: () => choose('data'),
  saveProject,
  saveProjectAs: () => saveProject({ as: true }),
  savePmml,
  reloadFiles,
  find: () => document.querySelector<HTMLInputElement>('input[type="search"]')?.select(),
  nextStep: () => moveStep(1),
  previousStep: () => moveStep(-1),
  step1: () => goToStep(0),
  step2: () => goToStep(1),
  step3: () => goToStep(2),
  step4: () => goToStep(3),
  step5: () => goToStep(4),
};

/** These neither save nor change the step, so a box may keep text that it refuses. */
const IN_PLACE: Command[] = ['undo', 'redo', 'find', 'reloadFiles'];

function obey(command: Command): void {
  if ((command === 'undo' || command === 'redo') && isTyping()) return void document.execCommand(command);
  if (useStore.getState().dialog) return;
  // A box commits when it is left, and a shortcut does not leave it.
  if (IN_PLACE.includes(command)) commitBoxes();
  else if (!finishTyping()) return;
  COMMANDS[command]();
}

export function listenToDesktop(): void {
  desktop.on('opened', ({ draft }) => {
    discardTyping();
    reread(pathsOf(draft));
    openDraft(draft);
  });
  followDocument();
  followTyping();
  desktop.on('files', ({ paths, zone }) => {
    // A drop is not turned away: text that is refused goes into a notice.
    commitBoxes();
    flushSync(() => useStore.setState({ step: 'load' }));
    void loadDropped(paths, zone);
  });
  desktop.on('command', obey);
  useStore.subscribe(({ draft }, before) => {
    if (draft !== before.draft) void desktop.request('draftChanged', { draft });
  });
  void desktop.request('ready', {});
}
