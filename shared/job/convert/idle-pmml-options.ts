import type { Plan } from '../../plan/plan';
import { withFloatInputs } from '../../pmml/write/float-inputs';
import { withPortableTreatments } from '../../pmml/write/portable-treatments';
import { DEFAULT_PMML_VERSION } from '../../project/pmml-options';
import type { PmmlVersion } from '../../project/pmml-options';
import { idleWarnings } from '../idle-options';
import type { Job } from '../job';

function gainsFloatInputs(plan: Plan, version: PmmlVersion = DEFAULT_PMML_VERSION): boolean {
  const written = withPortableTreatments(plan, version);
  return withFloatInputs(written).inputs.some((field, at) => field !== written.inputs[at]);
}

/** A sentence for each option of the PMML that does nothing for this model. */
export function idlePmmlOptions({ built: { plan, fields }, project: { pmml = {} } }: Job): string[] {
  const { keepClassIndex, keepUnusedInputs, compactTrees, float32Arithmetic, floatInputs } = pmml;
  const forests = plan.steps.filter((step) => step.kind === 'forest');
  return idleWarnings([
    ['pmml.keepClassIndex', !!keepClassIndex && plan.result.kind === 'numbers', 'the model predicts numbers'],
    ['pmml.keepUnusedInputs', !!keepUnusedInputs && fields.every(({ used }) => used), 'the model reads every input'],
    ['pmml.compactTrees', !!compactTrees && forests.length === 0, 'the model has no trees'],
    [
      'pmml.float32Arithmetic',
      !!float32Arithmetic && !forests.some(({ precision }) => precision === 'float32'),
      'the model adds no trees in float32',
    ],
    [
      'pmml.floatInputs',
      !!floatInputs && !gainsFloatInputs(plan, pmml.version),
      'no input can become a float without a change to some prediction',
    ],
  ]);
}
