export interface Progress {
  /** What is being done, for the analyst: "Reading the dataset". */
  stage: string;
  /** From 0 to 1, when the total is known. */
  fraction?: number;
}

/** How long work reports on itself and learns that it is no longer wanted. */
export interface Watch {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Reports progress and lets a waiting cancellation in. Throws the signal's reason once it is aborted. */
export async function checkpoint(watch: Watch, stage: string, fraction?: number): Promise<void> {
  watch.onProgress?.({ stage, fraction });
  if (!watch.signal) return;
  await new Promise((resolve) => setImmediate(resolve));
  watch.signal.throwIfAborted();
}
