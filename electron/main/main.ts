import { app } from 'electron';
import { join } from 'node:path';
import * as z from 'zod';
import { Desktop } from './desktop';
import { filesIn } from './launch-files';
import { lockDownApp, lockDownSession } from './security/lock-down';

const files = filesIn(process.argv, process.cwd(), Boolean(process.defaultApp));

// One instance owns the settings and the recovery file. A second hands over its files and ends.
if (app.requestSingleInstanceLock({ files })) start();
else app.quit();

function start(): void {
  lockDownApp();
  const desktop = app.whenReady().then(() => {
    lockDownSession(join(__dirname, '..', 'renderer'));
    return new Desktop();
  });
  const receive = (paths: string[]): void => void desktop.then((desktop) => desktop.receive({ paths }));

  receive(files);
  app.on('open-file', (event, path) => {
    event.preventDefault();
    receive([path]);
  });
  app.on('second-instance', (_event, _argv, _folder, data) => {
    void desktop.then((desktop) => desktop.bringToFront());
    receive(z.object({ files: z.array(z.string()) }).safeParse(data).data?.files ?? []);
  });
  app.on('window-all-closed', () => app.quit());
}
