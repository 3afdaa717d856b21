// The model elements: a summed MiningModel for each output of a forest, and the closing RegressionModel.
import type { Expr } from '../../plan/expression';
import type { Feature, Forest } from '../../plan/plan';
import type { PmmlOptions } from '../../project/pmml-options';
import type { Closing, Table } from './closing';
import { nestedMiningField, optypeOf } from './data-fields';
import type { PlanValues } from './definitions';
import type { ExpressionWriter } from './expressions';
import { treeSegments } from './trees';
import type { SplitField } from './trees';
import { element } from './xml';
import type { Attributes, XmlElement } from './xml';

/** A model without the parts that depend on where it stands: its MiningSchema, Output and derived fields. */
export interface ModelBody {
  tag: string;
  attributes: Attributes;
  reads: string[];
  content: XmlElement[];
}

function isAlwaysWhole(definition: Expr | undefined): boolean {
  if (definition?.op !== 'lookup') return false;
  const { entries, otherwise, ifMissing } = definition;
  return [...entries.map(([, value]) => value), otherwise ?? 0, ifMissing ?? 0].every(Number.isInteger);
}

function splitField({ value, label }: Feature, forest: Forest, writer: ExpressionWriter): SplitField {
  const input = writer.inputOf(value);
  const hasSets = (): boolean => forest.trees.some(({ sets }) => sets.size > 0);
  if (input && optypeOf(input) === 'continuous' && (input.type !== 'float' || !hasSets())) {
    const type = input.type as SplitField['dataType'];
    return { name: input.name, holds: type, dataType: type, miningField: nestedMiningField(input.name, input) };
  }
  const name = writer.operandFieldOf(value, `feature(${label})`);
  const isWhole = input?.type === 'integer' || isAlwaysWhole(writer.definitionOf(value));
  return { name, holds: isWhole ? 'integer' : 'double', dataType: 'double', miningField: nestedMiningField(name) };
}

/** One body for each of the forest's outputs. `anyField` is read by a forest that has no split at all. */
export function forestBodies(
  forest: Forest,
  writer: ExpressionWriter,
  options: PmmlOptions,
  anyField: () => SplitField['name'],
): ModelBody[] {
  const fields = forest.features.map((feature) => splitField(feature, forest, writer));
  const reads = fields.length ? fields.map(({ name }) => name) : [anyField()];
  const attributes = {
    'x-mathContext': options.float32Arithmetic && forest.precision === 'float32' ? 'float' : undefined,
  };
  const style = {
    compact: options.compactTrees ?? false,
    attributes,
    anyField: fields[0]?.miningField ?? nestedMiningField(reads[0]!),
  };
  return forest.outputs.map((_, output) => ({
    tag: 'MiningModel',
    attributes: { functionName: 'regression', ...attributes },
    reads,
    content: [element('Segmentation', { multipleModelMethod: 'sum' }, [treeSegments(forest, output, fields, style)])],
  }));
}

export function closingBody(closing: Closing, values: PlanValues, writer: ExpressionWriter): ModelBody {
  const reads = new Set<string>();
  const predictor = ([value, coefficient]: Table['terms'][number]): XmlElement => {
    const name = writer.operandFieldOf(value);
    reads.add(name);
    return element('NumericPredictor', { name, coefficient });
  };
  const tables = closing.tables.map(({ category, terms }, index) => {
    const [value, factor = 1] = terms[0] ?? [];
    const inner = value && values.sumOf(value);
    const listed = inner
      ? inner.terms.map(([feature, weight]): Table['terms'][number] => [feature, weight * factor])
      : terms;
    const gate: Table['terms'] = closing.gate && index === 0 ? [[closing.gate, 1]] : [];
    return element(
      'RegressionTable',
      { intercept: (inner?.base ?? 0) * factor, targetCategory: category },
      [...listed, ...gate].map(predictor),
    );
  });
  const functionName = closing.labels ? 'classification' : 'regression';
  return {
    tag: 'RegressionModel',
    attributes: { functionName, normalizationMethod: closing.normalization },
    reads: [...reads],
    content: tables,
  };
}
