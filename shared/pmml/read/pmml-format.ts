import type { Result } from '../../plan/plan';
import { InputError, quote } from '../../problem';
import type { PlanBuilder } from '../../sources/builder/plan-builder';
import type { ModelFiles, ModelFormat, Source } from '../../sources/source';
import { Compilation } from './compilation';
import { defineDerivedFields } from './expressions/expression';
import { defineInputs, readDataFields } from './fields/inputs';
import { Scope } from './fields/scope';
import { readModel, targetOf } from './models/model';
import { renamedOutputs, resultOf } from './result';
import { applicationOf, summarise } from './summary';
import { peekText } from './xml/decode';
import { parseDocument } from './xml/parse';
import type { ParsedDocument } from './xml/parse';

function buildDocument({ root, model, laterModels }: ParsedDocument, plan: PlanBuilder): Result {
  const work = new Compilation(plan, applicationOf(root) === 'Modelport');
  const dataFields = readDataFields(root);
  const dictionary = root.child('TransformationDictionary');
  for (const definition of dictionary?.all('DefineFunction') ?? []) {
    const name = definition.required('name');
    if (work.functions.has(name)) definition.invalid(`The function ${quote(name)} is defined twice.`);
    work.functions.set(name, definition);
  }
  const scope = new Scope(work);
  defineInputs(scope, model, dataFields);
  defineDerivedFields(scope, dictionary);

  const target = targetOf(model, dataFields);
  plan.facts.target = target.name;
  if (laterModels) {
    const message = `The file holds ${laterModels + 1} models. Modelport reads the first, as PMML engines do.`;
    plan.facts.observations.push({ code: 'several-models', message, fields: [], warn: true });
  }
  const read = readModel(model, scope, target, dataFields);
  plan.facts.naming = {
    name: model.optional('modelName'),
    description: root.all('Header')[0]?.optional('description'),
    outputs: renamedOutputs(read),
  };
  return resultOf(work, read, target);
}

/** Fields that each build on the one before, or a Node with very many children, can outrun the stack. */
function withinStack<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError && /call stack/i.test(error.message))) throw error;
    throw new InputError({
      cause: "The model's derived fields or branches depend on each other in too long a chain.",
      remedy: 'Export a smaller model.',
    });
  }
}

export function readPmml(bytes: Uint8Array): Source {
  const document = parseDocument(bytes);
  const version = document.root.required('version');
  if (!/^(?:3\.\d|4\.[0-4])(?:\.\d+)?$/.test(version.trim())) {
    document.root.unsupported(`PMML version ${quote(version)}`, 'Export the model as PMML 3.0 to 4.4.');
  }
  return { summary: summarise(document), build: (plan) => withinStack(() => buildDocument(document, plan)) };
}

const PMML_ROOT = /^\s*(?:<\?[^>]*>\s*|<!--(?:[^-]|-(?!->))*-->\s*)*<(?:!DOCTYPE\s+|[\w.-]+:)?PMML[\s>[]/;

/** The document, alone or as the one file in a folder or an archive. */
function documentIn({ single, entries }: ModelFiles): Uint8Array | undefined {
  const candidates = single ? [single] : entries.size <= 8 ? [...entries.values()] : [];
  const [first, another] = candidates.filter((bytes) => PMML_ROOT.test(peekText(bytes)));
  return another ? undefined : first;
}

export const pmmlFormat: ModelFormat = {
  recognises: (files) => documentIn(files) !== undefined,
  read: (files) => readPmml(documentIn(files)!),
};
