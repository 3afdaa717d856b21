import { describe, expect, it } from 'vitest';
import type { Plan } from '../plan/plan';
import { randomCase } from '../plan/testing/random-plan';
import { InputError } from '../problem';
import { PMML_VERSIONS } from '../project/pmml-options';
import type { PmmlOptions } from '../project/pmml-options';
import type { Scores } from '../score/scores';
import { open, scoreTexts } from './read/testing/documents';
import { writePmml } from './write/write-pmml';

const SEEDS = Array.from({ length: 48 }, (_, seed) => seed + 1);

const write = (plan: Plan, options: PmmlOptions) => [...writePmml(plan, options)].join('');
// A boolean field cannot list text among its values, so its markers stay with the dataset.
const reopen = (document: string) =>
  open(document, { data: { markers: [] }, fields: { flag: { missing: { values: ['NA'] } } } }).plan;

/** Undefined where the version cannot express the Plan, which the writer says by name. */
function tryWriting(plan: Plan, options: PmmlOptions): string | undefined {
  try {
    return write(plan, options);
  } catch (error) {
    if (error instanceof InputError && options.version !== '4.4') return undefined;
    throw error;
  }
}

function largestDifference(a: Scores, b: Scores): number {
  const [ours, theirs] = [a, b].map((scores) =>
    [...scores.predictions, ...scores.probabilities].flatMap((column) => [...column]),
  );
  if (ours!.length !== theirs!.length) return Infinity;
  const gap = (x: number, y: number) =>
    x === y || Object.is(x, y) ? 0 : Math.abs(x - y) / Math.max(1, Math.abs(x)) || Infinity;
  return Math.max(...ours!.map((x, index) => gap(x, theirs![index]!)));
}

const optionsFor = (seed: number): PmmlOptions => ({
  compactTrees: Boolean(seed & 1),
  keepClassIndex: Boolean(seed & 2),
  floatInputs: Boolean(seed & 4),
});

describe('a random Plan, written and read back', () => {
  it.each(PMML_VERSIONS)('scores the same in PMML %s', (version) => {
    const differences = SEEDS.flatMap((seed) => {
      const { plan, rows } = randomCase(seed);
      const document = tryWriting(plan, { version, ...optionsFor(seed) });
      return document
        ? { seed, difference: largestDifference(scoreTexts(plan, rows), scoreTexts(reopen(document), rows)) }
        : [];
    });
    expect(differences.length).toBeGreaterThan(SEEDS.length / 4);
    // The order of a closing weighted sum is the engine's, and older versions spell some functions another way.
    expect(differences.filter(({ difference }) => difference > 1e-12)).toEqual([]);
  });

  it('adds its trees in float32 again where the file says so', () => {
    const differences = SEEDS.map((seed) => {
      const { plan, rows } = randomCase(seed, 'float32');
      const read = reopen(write(plan, { float32Arithmetic: true, ...optionsFor(seed) }));
      expect(read.steps.filter((step) => step.kind === 'forest' && step.precision !== 'float32')).toEqual([]);
      return { seed, difference: largestDifference(scoreTexts(plan, rows), scoreTexts(read, rows)) };
    });
    expect(differences.filter(({ difference }) => difference > 1e-5)).toEqual([]);
  });

  it('does not keep growing as it is opened and saved', () => {
    const grown = SEEDS.filter((seed) => {
      const resave = (document: string) => write(reopen(document), optionsFor(seed));
      const second = resave(write(randomCase(seed).plan, optionsFor(seed)));
      return resave(resave(second)).split('<').length > second.split('<').length;
    });
    expect(grown).toEqual([]);
  });
});
