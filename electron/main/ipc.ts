// The only user of ipcMain: every message has its sender checked and its payload validated here.
import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent, type WebContents } from 'electron';
import * as z from 'zod';
import { CHANNELS } from '../../shared/ipc/bridge';
import {
  desktopRequests,
  type DesktopEvents,
  type DesktopPayload,
  type DesktopRequestName,
  type DesktopResults,
} from '../../shared/ipc/desktop';
import { parseRequest } from '../../shared/ipc/parse-request';
import { isOurs } from './security/page';

type Answer<T> = [T] extends [undefined] ? unknown : T | Promise<T>;

export type DesktopHandlers = { [N in DesktopRequestName]: (payload: DesktopPayload<N>) => Answer<DesktopResults[N]> };

export type Emit = <E extends keyof DesktopEvents>(event: E, payload: DesktopEvents[E]) => void;

const dropSchema = z.strictObject({ paths: z.array(z.string().min(1)), zone: z.string().optional() });

export function emitterFor(contents: WebContents): Emit {
  return (event, payload) => {
    if (!contents.isDestroyed()) contents.send(CHANNELS.event, event, payload);
  };
}

export function listen(
  contents: WebContents,
  handlers: DesktopHandlers,
  onDrop: (drop: DesktopEvents['files']) => void,
): void {
  const isTrusted = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    sender === contents && senderFrame?.parent === null && isOurs(senderFrame.url);

  ipcMain.handle(CHANNELS.request, (event, name: unknown, payload: unknown) => {
    if (!isTrusted(event)) throw new Error('The request did not come from the Modelport window.');
    const request = parseRequest(desktopRequests, name, payload);
    return handlers[request.name](request.payload as never);
  });

  ipcMain.on(CHANNELS.drop, (event, payload: unknown) => {
    const drop = dropSchema.safeParse(payload);
    if (isTrusted(event) && drop.success) onDrop(drop.data);
  });
}
