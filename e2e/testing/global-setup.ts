import { ensureDisplay } from '../../scripts/lib/display.mjs';
import { findRuntime } from '../../scripts/lib/runtime.mjs';

export default async function globalSetup(): Promise<() => void> {
  process.env.MODELPORT_E2E_EXECUTABLE = (await findRuntime()).executable;
  return ensureDisplay();
}
