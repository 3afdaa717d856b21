import { app, BrowserWindow, Menu, nativeTheme, screen } from 'electron';
import { join } from 'node:path';
import { fitBounds } from './bounds';
import type { Settings } from './settings';

export function createWindow(settings: Settings): BrowserWindow {
  const { bounds, maximized, theme } = settings.current;
  nativeTheme.themeSource = theme;
  const displays = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()];
  const window = new BrowserWindow({
    ...fitBounds(
      bounds,
      displays.map(({ workArea }) => workArea),
    ),
    minWidth: 960,
    minHeight: 600,
    show: false,
    ...(process.platform === 'linux' && { icon: join(app.getAppPath(), 'packaging', 'icons', '256x256.png') }),
    webPreferences: {
      preload: join(__dirname, 'preload.cjs'),
      contextIsolation: true,
      nodeIntegration: false,
      sandbox: true,
      webviewTag: false,
      spellcheck: false,
      devTools: !app.isPackaged,
    },
  });
  window.once('ready-to-show', () => {
    if (maximized) window.maximize();
    window.show();
  });
  window.on('close', () => settings.update({ bounds: window.getNormalBounds(), maximized: window.isMaximized() }));
  // Main writes the project's name there.
  window.on('page-title-updated', (event) => event.preventDefault());
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    if (isEditable || selectionText) Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
  return window;
}
