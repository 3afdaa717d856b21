// What the window can ask of the engine. A payload names files only in `project`, `path` (read) and `out` (written),
// which main checks against what the analyst chose.
import { z } from 'zod';

export const engineRequests = {
  ping: z.strictObject({}),
};

export interface EngineResults {
  ping: { pid: number };
}

export type EngineRequestName = keyof typeof engineRequests;
export type EnginePayload<N extends EngineRequestName> = z.output<(typeof engineRequests)[N]>;
