import type { Plan } from '../../plan/plan';
import { DEFAULT_PMML_VERSION } from '../../project/pmml-options';
import type { PmmlOptions } from '../../project/pmml-options';
import { VERSION } from '../../version';
import { Chain } from './chain';
import { dataField } from './data-fields';
import { withFloatInputs } from './float-inputs';
import { withPortableTreatments } from './portable-treatments';
import { serialise } from './serialise';
import { modelVerification } from './verification';
import type { Verification } from './verification';
import { element, group } from './xml';
import type { XmlElement } from './xml';

/** What a document says about itself. None of it changes a prediction. */
export interface About {
  /** The name of the target field. */
  target?: string;
  annotations?: string[];
  /** Each input's share of the whole, from 0 to 1. */
  importance?: ReadonlyMap<string, number>;
  verification?: Verification;
  timestamp?: Date;
}

function header({ description }: PmmlOptions, { annotations = [], timestamp }: About): XmlElement {
  return element('Header', { description: description || undefined }, [
    element('Application', { name: 'Modelport', version: VERSION }),
    ...annotations.map((text) => element('Annotation', {}, text)),
    timestamp && element('Timestamp', {}, timestamp.toISOString().replace(/\.\d+/, '')),
  ]);
}

/** A Plan as a PMML document, in chunks of text. The same arguments give the same text. */
export function writePmml(original: Plan, options: PmmlOptions = {}, about: About = {}): Iterable<string> {
  const { version = DEFAULT_PMML_VERSION } = options;
  const spelled = withPortableTreatments(original, version);
  const plan = options.floatInputs ? withFloatInputs(spelled) : spelled;

  const chain = new Chain(plan, {
    ...options,
    version,
    target: about.target || 'target',
    importance: about.importance,
  });
  const inputs = plan.inputs.map(({ name }) => name);
  const outputs = chain.outputs.map(({ name, output }) => ({ name, usual: output.name }));
  const { model, functions } = chain.write(
    about.verification?.records.length ? modelVerification(about.verification, inputs, outputs) : undefined,
  );

  const fields = [chain.targetField, ...plan.inputs.map(dataField)];
  const root = element('PMML', { version }, [
    header(options, about),
    element('DataDictionary', { numberOfFields: fields.length }, fields),
    group('TransformationDictionary', functions),
    model,
  ]);
  return serialise(root, `http://www.dmg.org/PMML-${version.replace('.', '_')}`);
}
