import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../../project/project';

export const RECORDED = ['binary-stumps', 'binary-deep', 'three-classes', 'poisson', 'linear'];

const recordedFile = (name: string, file: string): string => join('e2e/fixtures/check-up', name, file);

export function recordedProject(name: string): Project {
  return {
    format: 1,
    model: { path: recordedFile(name, 'model.ubj'), target: 'answer' },
    data: { path: recordedFile(name, 'data.csv') },
  };
}

/** What XGBoost and scikit-learn said of that project. */
export function recorded(name: string): {
  importance: Record<string, Record<string, number>>;
  metrics: Record<string, number>;
  contributions: Record<string, number[]>;
} {
  return JSON.parse(readFileSync(recordedFile(name, 'expected.json'), 'utf8'));
}
