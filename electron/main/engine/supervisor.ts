import type { FromEngine, ToEngine } from '../../../shared/ipc/engine-messages';
import { REMEDY_FOR_MEMORY } from '../../../shared/ipc/outcome';
import type { Outcome } from '../../../shared/ipc/outcome';
import type { Problem } from '../../../shared/problem';
import type { Progress } from '../../../shared/progress';

export interface EngineProcess {
  send(message: ToEngine): void;
  kill(): void;
}

export type StartEngine = (listeners: { onMessage(message: FromEngine): void; onExit(): void }) => EngineProcess;

type Request = Extract<ToEngine, { type: 'request' }>;

interface Pending {
  request: Request;
  onProgress(progress: Progress): void;
  settle(outcome: Outcome<unknown>): void;
}

/** How long a cancelled request may keep the engine busy. A restart empties its caches, so a stale one gets longer. */
export const GRACE_MS = { cancelled: 700, superseded: 10_000 };

const ENGINE_LOST: Problem = {
  cause: 'The process that reads and scores your files stopped. It may have run out of memory.',
  remedy: REMEDY_FOR_MEMORY,
};

/** Keeps one engine process at work. Requests are self-contained, so a new process can take over any of them. */
export class Supervisor {
  private engine?: EngineProcess;
  private lastId = 0;
  private readonly pending = new Map<number, Pending>();
  /** Cancelled requests that the engine has not let go of yet. */
  private readonly deadlines = new Map<number, { request: Request; timer: NodeJS.Timeout }>();

  /** `tidy` is given each request that a process was still working on when it ended. */
  constructor(
    private readonly startEngine: StartEngine,
    private readonly tidy: (payload: unknown) => void,
  ) {}

  start(): EngineProcess {
    if (this.engine) return this.engine;
    const engine = this.startEngine({
      onMessage: (message) => this.engine === engine && this.receive(message),
      onExit: () => this.engine === engine && this.mourn(),
    });
    return (this.engine = engine);
  }

  stop(): void {
    this.engine?.kill();
    this.forgetEngine();
  }

  run(
    { name, payload }: Pick<Request, 'name' | 'payload'>,
    onProgress: (progress: Progress) => void,
  ): { outcome: Promise<Outcome<unknown>>; cancel: (why: keyof typeof GRACE_MS) => void } {
    const request: Request = { type: 'request', id: ++this.lastId, name, payload };
    const outcome = new Promise<Outcome<unknown>>((settle) => {
      this.pending.set(request.id, { request, onProgress, settle });
    });
    this.start().send(request);
    return { outcome, cancel: (why) => this.cancel(request.id, GRACE_MS[why]) };
  }

  private cancel(id: number, graceMs: number): void {
    const request = this.pending.get(id)?.request;
    if (!request) return;
    this.settle(id, { status: 'cancelled' });
    this.engine?.send({ type: 'cancel', id });
    this.deadlines.set(id, { request, timer: setTimeout(() => this.restart(), graceMs) });
  }

  private receive(message: FromEngine): void {
    if (message.type === 'progress') return this.pending.get(message.id)?.onProgress(message.progress);
    clearTimeout(this.deadlines.get(message.id)?.timer);
    this.deadlines.delete(message.id);
    this.settle(message.id, message.outcome);
  }

  private settle(id: number, outcome: Outcome<unknown>): void {
    this.pending.get(id)?.settle(outcome);
    this.pending.delete(id);
  }

  private restart(): void {
    this.stop();
    const engine = this.start();
    for (const { request } of this.pending.values()) engine.send(request);
  }

  /** Nothing is retried, since it might end the next process too. The next request starts one. */
  private mourn(): void {
    this.forgetEngine();
    for (const id of [...this.pending.keys()]) this.settle(id, { status: 'problem', problem: ENGINE_LOST });
  }

  private forgetEngine(): void {
    this.engine = undefined;
    for (const { timer } of this.deadlines.values()) clearTimeout(timer);
    for (const { request } of [...this.deadlines.values(), ...this.pending.values()]) this.tidy(request.payload);
    this.deadlines.clear();
  }
}
