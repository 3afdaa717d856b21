import { app, Menu, nativeTheme, type MenuItemConstructorOptions as Item } from 'electron';
import type { Command } from '../../shared/ipc/desktop';
import type { OpenProject } from './project/open-project';
import type { Settings } from './settings';

interface MenuContext {
  project: OpenProject;
  settings: Settings;
  send(command: Command): void;
}

const IS_MAC = process.platform === 'darwin';
const SEPARATOR: Item = { type: 'separator' };
const STEPS = ['Load', 'Columns', 'Treatments', 'Preview', 'Export'];
const THEMES = { system: 'Same as System', light: 'Light', dark: 'Dark' } as const;

/** Call it again when the recent projects change. */
export function installMenu(context: MenuContext): void {
  const template: Item[] = [
    ...(IS_MAC ? [{ role: 'appMenu' } as const] : []),
    { label: '&File', submenu: fileMenu(context) },
    { label: '&Edit', submenu: editMenu(context) },
    { label: '&View', submenu: viewMenu(context) },
    IS_MAC ? { role: 'windowMenu' } : { label: '&Help', submenu: [{ role: 'about', label: 'About Modelport' }] },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

function item(label: string, accelerator: string, act: () => unknown): Item {
  return { label, accelerator, click: () => void act() };
}

function fileMenu({ project, settings, send }: MenuContext): Item[] {
  const recent = settings.existing('recent');
  return [
    item('New Project', 'CmdOrCtrl+N', () => project.startNew()),
    item('Open Project…', 'CmdOrCtrl+O', () => project.chooseAndOpen()),
    {
      label: 'Open Recent',
      enabled: recent.length > 0,
      submenu: recent.map((path) => ({ label: path.replaceAll('&', '&&'), click: () => void project.open(path) })),
    },
    SEPARATOR,
    item('Choose Model…', 'CmdOrCtrl+Shift+M', () => send('chooseModel')),
    item('Choose Dataset…', 'CmdOrCtrl+Shift+D', () => send('chooseData')),
    item('Reload Files', 'CmdOrCtrl+R', () => project.checkFiles().then(() => send('reloadFiles'))),
    SEPARATOR,
    item('Save Project', 'CmdOrCtrl+S', () => send('saveProject')),
    item('Save Project As…', 'CmdOrCtrl+Shift+S', () => send('saveProjectAs')),
    item('Save PMML…', 'CmdOrCtrl+E', () => send('savePmml')),
    SEPARATOR,
    IS_MAC ? { role: 'close' } : { role: 'quit' },
  ];
}

function editMenu({ send }: MenuContext): Item[] {
  return [
    item('Undo', 'CmdOrCtrl+Z', () => send('undo')),
    item('Redo', process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z', () => send('redo')),
    SEPARATOR,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
    SEPARATOR,
    item('Find', 'CmdOrCtrl+F', () => send('find')),
  ];
}

function viewMenu({ settings, send }: MenuContext): Item[] {
  const themes = (Object.keys(THEMES) as (keyof typeof THEMES)[]).map((theme): Item => ({
    label: THEMES[theme],
    type: 'radio',
    checked: settings.current.theme === theme,
    click() {
      nativeTheme.themeSource = theme;
      settings.update({ theme });
    },
  }));
  return [
    ...STEPS.map((step, index) => item(step, `CmdOrCtrl+${index + 1}`, () => send(`step${index + 1}` as Command))),
    item('Next Step', 'CmdOrCtrl+]', () => send('nextStep')),
    item('Previous Step', 'CmdOrCtrl+[', () => send('previousStep')),
    SEPARATOR,
    { label: 'Theme', submenu: themes },
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    { role: 'togglefullscreen' },
    ...(app.isPackaged ? [] : [SEPARATOR, { role: 'toggleDevTools' } as const]),
  ];
}
