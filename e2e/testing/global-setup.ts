import { ensureDisplay } from '../../scripts/lib/display.mjs';
import { findRuntime } from '../../scripts/lib/runtime.mjs';

export default function globalSetup(): Promise<() => void> {
  process.env.MODELPORT_E2E_EXECUTABLE = findRuntime().executable;
  return ensureDisplay();
}
