import type { Progress, Watch } from '../progress';

interface Task<T> {
  result: Promise<T>;
  controller: AbortController;
  watchers: Set<Watch>;
  done: boolean;
}

/** A request that replaces another arrives just after the other's cancellation, and usually needs the same work. */
const GRACE_MS = 200;

/** Keeps the last few results of slow work. Requests for one key share a run, which stops when none is left waiting. */
export class SharedWork<T> {
  private readonly tasks = new Map<string, Task<T>>();

  constructor(private readonly capacity: number) {}

  async get(key: string, watch: Watch, work: (watch: Watch) => Promise<T>): Promise<T> {
    watch.signal?.throwIfAborted();
    const task = this.tasks.get(key) ?? this.start(key, work);
    this.tasks.delete(key);
    this.tasks.set(key, task);
    if (this.tasks.size > this.capacity) this.tasks.delete(this.tasks.keys().next().value!);
    return task.done ? task.result : this.join(key, task, { ...watch });
  }

  forget(wanted: (key: string) => boolean = () => true): void {
    for (const key of [...this.tasks.keys()].filter(wanted)) this.tasks.delete(key);
  }

  private start(key: string, work: (watch: Watch) => Promise<T>): Task<T> {
    const controller = new AbortController();
    const watchers = new Set<Watch>();
    const onProgress = (progress: Progress): void => watchers.forEach((watch) => watch.onProgress?.(progress));
    const result = Promise.resolve().then(() => work({ signal: controller.signal, onProgress }));
    const task = { result, controller, watchers, done: false };
    result.then(
      () => (task.done = true),
      () => this.drop(key, task),
    );
    return task;
  }

  private async join(key: string, task: Task<T>, watch: Watch): Promise<T> {
    const { signal } = watch;
    task.watchers.add(watch);
    try {
      return await new Promise((resolve, reject) => {
        signal?.addEventListener('abort', () => reject(signal.reason), { once: true });
        task.result.then(resolve, reject);
      });
    } finally {
      task.watchers.delete(watch);
      if (signal?.aborted) setTimeout(() => this.abandon(key, task), GRACE_MS);
    }
  }

  private abandon(key: string, task: Task<T>): void {
    if (task.done || task.watchers.size) return;
    this.drop(key, task);
    task.controller.abort();
  }

  private drop(key: string, task: Task<T>): void {
    if (this.tasks.get(key) === task) this.tasks.delete(key);
  }
}
