// A PySpark job for a PMML file: job.py, with its block of settings filled in.
import { truthSpeller } from '../../../dataset/binding/truth-levels';
import { cellsOfNumbers } from '../../../dataset/cells/cells';
import { resultColumns } from '../../../plan/plan';
import type { InputField } from '../../../plan/plan';
import { CLASS_INDEX } from '../../../pmml/write/closing';
import { quote } from '../../../problem';
import { entryOf } from '../../../project/dictionary';
import { treatColumn } from '../../../score/treat';
import type { Job } from '../../job';
import { optionsOf } from '../pmml-document';
import template from './job.py?raw';
import { pythonAssignment } from './python-literal';
import type { PythonCall, PythonValue } from './python-literal';
import { columnOf, readingSettings, refuse } from './reading';

const SETTINGS = /(?<=^# Settings\r?\n).*?(?=\r?\n# End of settings)/ms;

/**
 * What to give the evaluator for an unreadable cell, so that the model sees `replacement`. The PMML treats whatever it is
 * given, so a replacement that is itself an outlier or a missing value needs an invalid number in its place.
 */
function standIn(field: InputField, replacement: number): number | boolean | null {
  const { levels = [], range = [] } = field;
  const edges = [...levels, ...range].flatMap((edge) => (edge === null ? [] : [Number(edge) - 1, Number(edge) + 1]));
  const candidates = Float64Array.from([replacement, NaN, ...(field.type === 'boolean' ? [] : edges)]);
  const treated = treatColumn(field, cellsOfNumbers(candidates)).values as Float64Array;
  const found = candidates[treated.indexOf(replacement)];
  if (found === undefined) {
    refuse(
      `replace the unreadable cells of ${quote(field.name)} by ${replacement}, which is an outlier or a missing value`,
      'Choose another replacement',
    );
  }
  if (Number.isNaN(found)) return null;
  return field.type === 'boolean' ? found === 1 : found;
}

function fieldSetting(job: Job, field: InputField): PythonCall {
  const { name, type, markers, invalid, levels = [] } = field;
  const replaces = type !== 'string' && (invalid.treat === 'asMissing' || invalid.treat === 'asValue');
  return {
    call: 'Field',
    keywords: {
      name,
      column: columnOf(job, field),
      type,
      markers,
      unreadable: replaces ? 'replace' : undefined,
      stand_in: replaces && 'value' in invalid ? standIn(field, Number(invalid.value)) : undefined,
      truths: truthSpeller(field) && new Map(levels.map((level) => [String(level).trim().toLowerCase(), level])),
    },
  };
}

/** The type of each output, by its name in the PMML. */
function outputSetting(job: Job): PythonValue {
  const { result } = job.built.plan;
  const { outputs, keepClassIndex } = optionsOf(job);
  const { predictions, probabilities } = resultColumns(result);
  const hasClasses = result.kind === 'classes';
  return new Map(
    [...predictions, ...probabilities, ...(hasClasses && keepClassIndex ? [CLASS_INDEX] : [])].flatMap((usual) => {
      const chosen = entryOf(outputs, usual);
      return chosen === null ? [] : [[chosen ?? usual, hasClasses && usual === 'prediction' ? 'string' : 'double']];
    }),
  );
}

/** Refuses at once what the job could not do, so that nothing is saved. The script is then made for the saved file. */
export function prepareSparkJob(job: Job): (pmml: { name: string; sha256: string }) => string {
  const settings = {
    ...readingSettings(job),
    FIELDS: job.built.plan.inputs.map((field) => fieldSetting(job, field)),
    OUTPUTS: outputSetting(job),
  };
  return ({ name, sha256 }) => {
    const all = Object.entries({ PMML_FILE: name, PMML_SHA256: sha256, ...settings });
    return template.replace(SETTINGS, () => all.map((setting) => pythonAssignment(...setting)).join('\n'));
  };
}
