/** How often each thing is timed. The median counts. */
export const RUNS = Number(process.env.RUNS ?? 3);
