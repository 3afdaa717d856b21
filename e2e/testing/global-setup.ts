import { ensureDisplay } from '../../scripts/lib/display.mjs';
import { findRuntime } from '../../scripts/lib/runtime.mjs';

export default async function globalSetup(): Promise<() => void> {
  process.env.MODELPORT_E2E_EXECUTABLE = (await findRuntime()).executable;
  // An editor's terminal may set it, and Electron would then run as plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE;
  return ensureDisplay();
}
