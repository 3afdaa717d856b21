/** How often each thing is timed. The median counts. */
export const RUNS = Number(process.env.RUNS ?? 3);

/** The middle run, and of two the slower. */
export function median<Run>(runs: Run[], timeOf: (run: Run) => number): Run {
  return [...runs].sort((a, b) => timeOf(a) - timeOf(b))[runs.length >> 1]!;
}
