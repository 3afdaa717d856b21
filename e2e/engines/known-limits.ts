import type { PmmlOptions } from '../../shared/project/pmml-options';

const NEWEST: PmmlOptions = { version: '4.4' };

/** Fixtures that keep an option fixed while the others rotate. No fixture, and no row, is left out. */
export const KNOWN_LIMITS: ReadonlyMap<string, { options: PmmlOptions; reason: string }> = new Map([
  ['pmml/network-activations', { options: NEWEST, reason: 'Older versions have no sin.' }],
  ['pmml/regression-binary-cauchit', { options: NEWEST, reason: 'Older versions have no atan.' }],
  ['spark/sql-maths', { options: NEWEST, reason: 'Older versions have no sin.' }],
  ['spark/sql-maths-4.1', { options: NEWEST, reason: 'Older versions have no sin.' }],
  [
    'xgboost/2.1.4-too-large',
    {
      options: { floatInputs: false },
      reason: 'A cell lies halfway between the largest float32 and infinity, and JPMML rounds its text down.',
    },
  ],
]);
