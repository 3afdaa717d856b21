// Puts a Plan's models together: one RegressionModel, or a chain of forests that a RegressionModel closes.
import { constant } from '../../plan/compose';
import { stepExprs } from '../../plan/plan';
import type { Plan } from '../../plan/plan';
import type { PmmlOptions, PmmlVersion } from '../../project/pmml-options';
import { closingOf } from './closing';
import type { Closing } from './closing';
import { miningField, nestedMiningField, valueElements } from './data-fields';
import { PlanValues } from './definitions';
import { ExpressionWriter } from './expressions';
import { FieldTable } from './field-table';
import { closingBody, forestBodies } from './models';
import type { ModelBody } from './models';
import { nameOutputs, outputField } from './outputs';
import type { NamedOutput } from './outputs';
import { sharedParts } from './shared-parts';
import { partsOverText } from './text-parts';
import { element, group } from './xml';
import type { XmlElement } from './xml';

export interface ChainChoices extends PmmlOptions {
  version: PmmlVersion;
  target: string;
  /** Each input's share of the whole, from 0 to 1. */
  importance?: ReadonlyMap<string, number>;
}

export class Chain {
  readonly outputs: NamedOutput[];
  readonly targetField: XmlElement;
  private readonly values: PlanValues;
  private readonly closing: Closing;
  private readonly table: FieldTable;
  private readonly writer: ExpressionWriter;
  private readonly inputs: ReadonlyMap<string, Plan['inputs'][number]>;
  private readonly segmentResults = new Map<string, string>();
  private readonly target: XmlElement;

  constructor(
    private readonly plan: Plan,
    private readonly choices: ChainChoices,
  ) {
    this.inputs = new Map(plan.inputs.map((field) => [field.name, field]));
    this.values = new PlanValues(plan);
    this.closing = closingOf(plan, choices.keepClassIndex ?? false, this.values);
    this.outputs = nameOutputs(this.closing.outputs, choices.outputs, new Set(this.inputs.keys()));
    this.table = new FieldTable([...this.inputs.keys(), ...this.outputs.map(({ name }) => name)]);

    const name = this.table.claim(choices.target);
    const { labels } = this.closing;
    const type = labels ? { optype: 'categorical', dataType: 'string' } : { optype: 'continuous', dataType: 'double' };
    this.targetField = element('DataField', { name, ...type }, valueElements(labels ?? []));
    this.target = element('MiningField', { name, usageType: 'target' });

    const { derived, forests } = this.values;
    for (const output of forests.flatMap((forest) => forest.outputs)) {
      this.segmentResults.set(output.name, this.table.claimSegmentResult(output.name));
    }
    const roots = [...derived.values(), ...forests.flatMap(stepExprs)];
    const definitions = {
      inputs: this.inputs,
      derived: new Map([...derived, ...this.segmentResults] as [string, never][]),
      shared: new Set([...sharedParts(roots), ...partsOverText(roots, derived)]),
    };
    this.writer = new ExpressionWriter(definitions, this.table, choices.version);
  }

  /** The outermost model, and the functions that it calls. */
  write(verification?: XmlElement): { model: XmlElement; functions: XmlElement[] } {
    const segments = this.forestSegments();
    const last = closingBody(this.closing, this.values, this.writer);
    const sources = this.outputs.map(({ output }) =>
      'value' in output ? this.writer.operandFieldOf(output.value) : undefined,
    );
    const isClass = this.closing.labels !== undefined;
    const output = element(
      'Output',
      {},
      this.outputs.map((each, index) => outputField(each, isClass, sources[index])),
    );
    const computed = sources.filter((source) => source !== undefined);

    let body = last;
    // PMML4S's outer Output cannot read a segment's fields, and hides the last segment's outputs.
    const isOutputInside = segments.length > 0 && computed.length > 0;
    if (segments.length) {
      segments.push(
        this.nested(
          { ...last, reads: [...last.reads, ...computed] },
          [this.target],
          isOutputInside ? output : undefined,
        ),
      );
      const chained = segments.map((model, index) => element('Segment', { id: index + 1 }, [element('True'), model]));
      body = {
        tag: 'MiningModel',
        attributes: { functionName: last.attributes.functionName },
        reads: [],
        content: [element('Segmentation', { multipleModelMethod: 'modelChain' }, chained)],
      };
    }
    const treated = this.plan.inputs.map((field) => miningField(field, this.choices.importance?.get(field.name)));
    const model = element(body.tag, { modelName: this.choices.name || undefined, ...body.attributes }, [
      element('MiningSchema', {}, [this.target, ...treated]),
      isOutputInside ? undefined : output,
      group('LocalTransformations', this.table.outermost()),
      ...body.content,
      verification,
    ]);
    return { model, functions: this.writer.functions.definitions() };
  }

  private forestSegments(): XmlElement[] {
    const anyField = (): string => this.writer.fieldOf(constant(0), 'zero');
    const isFinalResult = this.choices.version >= '4.3' ? false : undefined;
    return this.values.forests.flatMap((forest) =>
      forestBodies(forest, this.writer, this.choices, anyField).map((body, index) => {
        const name = this.segmentResults.get(forest.outputs[index]!.name);
        const result = element('OutputField', {
          name,
          optype: 'continuous',
          dataType: 'double',
          feature: 'predictedValue',
          isFinalResult,
        });
        return this.nested(body, [], element('Output', {}, [result]));
      }),
    );
  }

  private nested(
    { tag, attributes, reads, content }: ModelBody,
    targets: XmlElement[],
    output?: XmlElement,
  ): XmlElement {
    const { imported, local } = this.table.scopeOf(reads);
    const fields = imported.map((name) => nestedMiningField(name, this.inputs.get(name)));
    return element(tag, attributes, [
      element('MiningSchema', {}, [...targets, ...fields]),
      output,
      group('LocalTransformations', local),
      ...content,
    ]);
  }
}
