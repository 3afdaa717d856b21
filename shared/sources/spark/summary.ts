import { counted } from '../../words';
import type { SourceSummary } from '../source';
import type { SavedStage } from './saved/saved-stage';
import type { NamedStage } from './stage';

function leavesOf(stage: NamedStage): NamedStage[] {
  return stage.stages?.flatMap(leavesOf) ?? [stage];
}

function listed(columns: unknown): string {
  const names = [columns].flat().filter((name) => typeof name === 'string');
  return names.length > 4 ? `${names.length} columns` : names.join(', ');
}

/** "plan, region → plan_index, region_index", or the stage's own formula. */
function detailOf({ parameters }: SavedStage): string {
  const { statement, formula, inputCols, inputCol, featuresCol, outputCols, outputCol } = parameters;
  const text = statement ?? formula;
  if (typeof text === 'string') return text.trim().replace(/\s+/g, ' ');
  return [listed(inputCols ?? inputCol ?? featuresCol), listed(outputCols ?? outputCol)].filter(Boolean).join(' → ');
}

export function summarise(root: NamedStage): SourceSummary {
  const stages = leavesOf(root);
  const last = stages.filter((stage) => stage.predictor).at(-1);
  const { version, name } = root.saved;
  const shape = root.stages ? `pipeline, ${counted(stages.length, 'stage')}` : 'model';
  const options = stages.flatMap((stage) => stage.options ?? []);
  return {
    format: 'spark',
    description: `Spark ${version} ${shape}, ${last?.predictor ?? (root.stages ? 'no predictor' : name)}`,
    options: [...new Set(['preprocess', 'names', 'firstIndex', ...options] as const)],
    parts: stages.map(({ saved, predictor }) => ({ name: saved.name, detail: predictor ?? detailOf(saved) })),
    ...(last?.rounds && { rounds: last.rounds }),
  };
}
