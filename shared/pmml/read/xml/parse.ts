import { SaxesParser } from 'saxes';
import { LIMITS } from '../../../limits';
import { InputError } from '../../../problem';
import { decodePieces } from './decode';
import { Element } from './element';
import type { Attributes } from './element';
import { unsupportedAt } from './faults';
import { detached, TreeNodesBuilder } from './tree-nodes';
import { checkAttributes, DESCRIPTIVE, MODELS, OPAQUE, PREDICATES, refuseElement, ruleOf } from './vocabulary';
import type { Rule } from './vocabulary';

export interface ParsedDocument {
  root: Element;
  /** The first model that may be scored. */
  model: Element;
  /** How many models follow it. */
  laterModels: number;
}

/** An open element. Nodes, and the simple things in them, have no `element`. */
interface Frame {
  name: string;
  rule: Rule;
  element?: Element;
}

const DECLARATIONS = new Set(['DataField', 'DerivedField', 'OutputField']);
const NUMERIC_TYPES = new Set(['integer', 'float', 'double']);

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Turns the parser's events into elements, leaving out what only describes the model. */
class DocumentBuilder {
  private root?: Element;
  private model?: Element;
  private laterModels = 0;
  private readonly frames: Frame[] = [];
  /** How deep the parser is within an element that is being passed over. */
  private skipping = 0;
  private tree?: TreeNodesBuilder;
  private readonly numericFields = new Map<string, boolean>();
  /** The element whose text is wanted. */
  private textual?: Element;

  open(name: string, attributes: Attributes, line: number): void {
    if (this.frames.length + this.skipping >= LIMITS.nesting) {
      unsupportedAt(line, `XML with a nesting of more than ${LIMITS.nesting} levels`, 'Export a shallower model.');
    }
    const parent = this.frames.at(-1);
    const isCell = parent?.name === 'row';
    const isExpected = !parent || isCell || (parent.name === 'Node' && parent.rule.children.has(name));
    if (this.skipping || (!isExpected && this.passesOver(name, attributes, parent, line))) {
      this.skipping++;
      return;
    }
    const rule = ruleOf(isCell ? '' : name);
    if (!isExpected && !parent.rule.children.has(name)) refuseElement(name, parent.name, line);
    checkAttributes(name, rule, attributes, line);
    if (isCell) {
      this.textual = this.addElement(name, attributes, line, parent);
      this.frames.push({ name: 'a table cell', rule, element: this.textual });
    } else if (name === 'Node') {
      this.tree!.openNode(attributes, line);
      this.frames.push({ name, rule });
    } else if (parent?.name === 'Node' && this.tree!.takes(name, attributes, line)) {
      this.frames.push({ name, rule });
    } else {
      const element = this.addElement(name, attributes, line, parent);
      this.frames.push({ name, rule, element });
      this.note(element, parent);
    }
  }

  addText(text: string): void {
    if (this.textual && !this.skipping) this.textual.text += detached(text);
  }

  close(): void {
    if (this.skipping) {
      this.skipping--;
      return;
    }
    const { name, element } = this.frames.pop()!;
    this.textual = undefined;
    if (name === 'Node') this.tree!.closeNode();
    else if (name === 'TreeModel') element!.nodes = this.tree!.finish();
    else if (element && PREDICATES.has(name) && this.frames.at(-1)?.name === 'Node') this.tree!.addPredicate(element);
  }

  finish(): ParsedDocument {
    const { root, model, laterModels } = this;
    if (root && model) return { root, model, laterModels };
    throw new InputError({
      cause: 'The PMML document holds no model, or only models marked isScorable="false".',
      remedy: 'Export the trained model again.',
    });
  }

  private passesOver(name: string, attributes: Attributes, parent: Frame, line: number): boolean {
    if (DESCRIPTIVE.has(name)) return true;
    if (name === 'Extension' || (OPAQUE.has(name) && parent.rule.children.has(name))) {
      if (name !== 'Extension' || parent.name === 'OutputField') this.addElement(name, attributes, line, parent);
      return true;
    }
    if (parent.name !== 'PMML' || attributes.functionName === undefined) return parent.name === 'Header';
    if (this.model) this.laterModels++;
    return Boolean(this.model) || attributes.isScorable === 'false' || attributes.isScorable === '0';
  }

  private addElement(name: string, attributes: Attributes, line: number, parent?: Frame): Element {
    const kept = Object.fromEntries(Object.entries(attributes).map(([key, value]) => [key, detached(value!)]));
    const element = new Element(detached(name), kept, line);
    parent?.element?.children.push(element);
    return element;
  }

  private note(element: Element, parent?: Frame): void {
    const { name, attributes } = element;
    if (!parent) {
      if (name !== 'PMML') element.invalid(`The document's root is ${name}, not PMML.`);
      this.root = element;
    } else if (name === 'Constant' || name === 'Array') {
      this.textual = element;
    } else if (DECLARATIONS.has(name) && attributes.name !== undefined) {
      const numeric = NUMERIC_TYPES.has(attributes.dataType ?? '') && this.numericFields.get(attributes.name) !== false;
      this.numericFields.set(attributes.name, numeric);
    } else if (name === 'TreeModel') {
      const isNumeric = (field: string): boolean => this.numericFields.get(field) === true;
      this.tree = new TreeNodesBuilder(attributes.functionName?.trim() === 'regression', isNumeric);
    }
    if (parent?.name === 'PMML' && MODELS.has(name)) this.model ??= element;
  }
}

export function parseDocument(bytes: Uint8Array): ParsedDocument {
  const builder = new DocumentBuilder();
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => builder.open(localName(name), attributes, parser.line));
  parser.on('closetag', () => builder.close());
  parser.on('text', (text) => builder.addText(text));
  parser.on('cdata', (text) => builder.addText(text));
  parser.on('doctype', () =>
    unsupportedAt(
      parser.line,
      'a DOCTYPE, because a DTD can change what a file says',
      'Remove the DOCTYPE declaration.',
    ),
  );
  parser.on('error', ({ message }) => {
    throw new InputError({
      place: `line ${parser.line}`,
      cause: `The XML is damaged or cut short: ${message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 200)}.`,
      remedy: 'Copy or export the file again.',
    });
  });
  for (const piece of decodePieces(bytes)) parser.write(piece);
  parser.close();
  return builder.finish();
}
