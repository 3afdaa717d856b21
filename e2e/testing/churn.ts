import type { Locator } from '@playwright/test';
import { cpSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/lib/paths.mjs';
import type { App } from './app';

/** A copy of the churn example that a test may change. */
export function copyChurn(folder: string): Record<'project' | 'model' | 'data', string> {
  const copy = join(folder, 'churn');
  cpSync(join(ROOT, 'examples', 'churn'), copy, { recursive: true });
  const project = join(copy, 'churn.modelport.json');
  renameSync(join(copy, 'project.modelport.json'), project);
  return { project, model: join(copy, 'pipeline.zip'), data: join(copy, 'data.csv') };
}

/** Shows once the model and the dataset are both read, and every row is scored. */
export function churnScored({ page }: App): Locator {
  return page.getByRole('navigation', { name: 'Steps' }).getByText('2,000 rows');
}
