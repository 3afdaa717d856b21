import type { StageOptions } from '../../shared/project/model-options';

export interface StagePreset {
  label: string;
  hint: string;
  answer: StageOptions;
}

export const STAGE_PRESETS: StagePreset[] = [
  {
    label: 'Standardise',
    hint: 'Subtracts a mean, and divides by a deviation.',
    answer: { sql: '(${inputCol} - ${mean}) / ${stdDev}' },
  },
  {
    label: 'Standardise and replace missing',
    hint: 'The same, with a fixed value for a missing result.',
    answer: { sql: 'COALESCE((${inputCol} - ${mean}) / ${stdDev}, ${replacementValue})' },
  },
  { label: 'Logarithm', hint: 'The natural logarithm of its input.', answer: { sql: 'LN(${inputCol})' } },
  {
    label: 'Assemble, keeping zeros',
    hint: 'A sparse vector that leaves out only missing values.',
    answer: { like: 'VectorAssembler', storage: 'sparse-keeping-zeros' },
  },
  { label: 'Nothing', hint: 'It logs or checks, and changes no column.', answer: { like: 'nothing' } },
];

export function presetOf(answer: StageOptions | undefined): StagePreset | undefined {
  return STAGE_PRESETS.find((preset) => JSON.stringify(preset.answer) === JSON.stringify(answer));
}

export function describeStageAnswer(answer: StageOptions): string {
  return presetOf(answer)?.label ?? ('sql' in answer ? answer.sql : `Like ${answer.like}`);
}

/** The parameters that a formula names and the stage does not have. */
export function unknownParameters(formula: string, parameters: Record<string, unknown>): string[] {
  return [...formula.matchAll(/\$\{([^}]*)\}/g)]
    .map(([, name]) => name!)
    .filter((name) => !Object.hasOwn(parameters, name));
}
