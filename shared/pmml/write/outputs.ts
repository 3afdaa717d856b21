import { InputError, quote, quoteAll } from '../../problem';
import { entryOf } from '../../project/dictionary';
import type { PmmlOptions } from '../../project/pmml-options';
import { fieldRef } from './apply';
import type { Output } from './closing';
import { element } from './xml';
import type { XmlElement } from './xml';

export interface NamedOutput {
  output: Output;
  /** Its name in the document. */
  name: string;
}

/** The outputs that the analyst kept, under the names that the analyst gave. */
export function nameOutputs(
  outputs: Output[],
  choices: PmmlOptions['outputs'],
  inputs: ReadonlySet<string>,
): NamedOutput[] {
  const refuse = (cause: string, remedy: string): never => {
    throw new InputError({ cause, remedy: `${remedy} ("outputs" under "pmml" in the project).` });
  };
  const usual = outputs.map(({ name }) => name);
  const unknown = Object.keys(choices ?? {}).find((name) => !usual.includes(name));
  if (unknown !== undefined)
    refuse(`There is no output ${quote(unknown)}, only ${quoteAll(usual)}.`, 'Rename or drop one of those');

  const named = outputs.flatMap((output) => {
    const chosen = entryOf(choices, output.name);
    return chosen === null ? [] : { output, name: chosen ?? output.name };
  });
  if (named.length === 0) refuse('Every output is dropped.', 'Keep at least one');
  const taken = new Set(inputs);
  for (const { name } of named) {
    if (taken.has(name)) refuse(`The output ${quote(name)} has the name of another field.`, 'Rename the output');
    taken.add(name);
  }
  return named;
}

/** `source` is the field that a computed output repeats. */
export function outputField({ output, name }: NamedOutput, isClass: boolean, source?: string): XmlElement {
  const isLabel = isClass && output.feature === 'predictedValue';
  const attributes = {
    name,
    optype: isLabel ? 'categorical' : 'continuous',
    dataType: isLabel ? 'string' : 'double',
    feature: output.feature,
    value: output.feature === 'probability' ? output.category : undefined,
  };
  return element('OutputField', attributes, [
    // Tells Modelport, when it opens the file, which result this is.
    name === output.name
      ? undefined
      : element('Extension', { extender: 'Modelport', name: 'result', value: output.name }),
    source === undefined ? undefined : fieldRef(source),
  ]);
}
