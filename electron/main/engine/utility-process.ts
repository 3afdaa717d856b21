import { utilityProcess } from 'electron';
import { join } from 'node:path';
import type { StartEngine } from './supervisor';

export const startUtilityProcess: StartEngine = ({ onMessage, onExit }) => {
  const child = utilityProcess.fork(join(__dirname, 'engine.cjs'), [], { serviceName: 'Modelport engine' });
  child.on('message', onMessage).once('exit', onExit);
  // Newer Electrons report a fatal V8 error before `exit`. With no listener, that would throw in main.
  child.on('error', (type, location) => console.error(`The engine failed: ${type} at ${location}`));
  return {
    send: (message) => child.postMessage(message),
    kill() {
      if (child.pid === undefined) child.once('spawn', () => child.kill());
      else child.kill();
    },
  };
};
