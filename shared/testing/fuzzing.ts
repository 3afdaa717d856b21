/** The seed and length of a fuzz test: its own in `npm test`, and others under `npm run fuzz`. */
export function fuzzing(seed: number, numRuns: number): { seed: number; numRuns: number } {
  const { FUZZ_SEED = 0, FUZZ_SCALE = 1 } = process.env;
  return { seed: seed + Number(FUZZ_SEED), numRuns: numRuns * Number(FUZZ_SCALE) };
}
