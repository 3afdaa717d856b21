import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS, seal, unseal, type Bridge } from '../../shared/ipc/bridge';

const bridge: Bridge = {
  request: async (name, payload) => seal(await ipcRenderer.invoke(CHANNELS.request, name, unseal(payload))),
  subscribe(listener) {
    ipcRenderer.on(CHANNELS.event, (_event, name: string, payload: unknown) => listener(name, seal(payload)));
  },
};

contextBridge.exposeInMainWorld('modelport', bridge);

/** `webUtils` came in Electron 29, and `File.path` went in 32. */
const pathOf = (file: File): string => webUtils?.getPathForFile(file) ?? (file as File & { path: string }).path;

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

window.addEventListener('dragover', (event) => carriesFiles(event) && event.preventDefault(), true);

// A drop grants access to files, so it is read here, where the page's scripts cannot forge it.
window.addEventListener(
  'drop',
  (event) => {
    if (!event.isTrusted || !carriesFiles(event)) return;
    event.preventDefault();
    const paths = Array.from(event.dataTransfer!.files, pathOf).filter(Boolean);
    const zone = event.target instanceof Element ? event.target.closest<HTMLElement>('[data-drop]') : null;
    ipcRenderer.send(CHANNELS.drop, { paths, zone: zone?.dataset.drop });
  },
  true,
);
