// PMML's expression elements.
import type { Scalar, ValueType } from '../../plan/expression';
import { element } from './xml';
import type { XmlElement } from './xml';

export type Argument = XmlElement | Scalar;

export const DATA_TYPES = { number: 'double', string: 'string', boolean: 'boolean' } as const;

export function fieldRef(field: string): XmlElement {
  return element('FieldRef', { field });
}

export function applyTo(fn: string, args: readonly Argument[]): XmlElement {
  return element(
    'Apply',
    { function: fn },
    args.map((arg) => (typeof arg === 'object' ? arg : literal(arg))),
  );
}

export function apply(fn: string, ...args: Argument[]): XmlElement {
  return applyTo(fn, args);
}

/** Of a Constant's text, PMML4S keeps only what follows the last entity, `]` or emoji. CDATA reaches it whole. */
function textLiteral(text: string): XmlElement {
  const pieces = text.split(/(\r)|(?<=\]\])(?=>)/).filter(Boolean);
  if (pieces.length > 1) return applyTo('concat', pieces);
  // A parser would make a line feed of a carriage return in CDATA.
  const cdata = text !== '\r' && /[&<>"\]]|[^ -~]/.test(text);
  return { ...element('Constant', { dataType: 'string' }, text), cdata };
}

export function literal(value: Scalar): XmlElement {
  // PMML4S reads an empty Constant as missing, and engines spell infinity in different ways.
  if (value === '') return apply('replace', 'x', '()x', '$1');
  if (typeof value === 'string') return textLiteral(value);
  if (value === Infinity || value === -Infinity) return apply('/', Math.sign(value), 0);
  return element('Constant', { dataType: DATA_TYPES[typeof value as ValueType] }, String(value));
}

/** Before 4.4 no Constant can be missing, but an `if` with no else can. */
export function missingLiteral(type: ValueType): XmlElement {
  return apply('if', false, { number: 0, string: 'x', boolean: false }[type]);
}

/** JPMML-Evaluator stops when an `if` hands on an invalid value, unless it is told not to. */
export function passingInvalid(markup: XmlElement): XmlElement {
  if (markup.attributes.function !== 'if') return markup;
  const [test, ...branches] = markup.content as XmlElement[];
  return element('Apply', { function: 'if', invalidValueTreatment: 'asIs' }, [test, ...branches.map(passingInvalid)]);
}

/** A MapValues element. A result of null is left out, which means missing. */
export function mapValues(
  field: string,
  dataType: string,
  entries: [Scalar, Scalar][],
  otherwise: Scalar | null,
  ifMissing: Scalar | null,
): XmlElement {
  const rows = entries.map(([from, to]) =>
    element('row', {}, [element('from', {}, String(from)), element('to', {}, String(to))]),
  );
  return element(
    'MapValues',
    { outputColumn: 'to', dataType, defaultValue: otherwise ?? undefined, mapMissingTo: ifMissing ?? undefined },
    [element('FieldColumnPair', { field, column: 'from' }), element('InlineTable', {}, rows)],
  );
}

/** The names of the fields that an expression element reads. */
export function fieldsReadBy(expression: XmlElement, found = new Set<string>()): Set<string> {
  const name = expression.attributes.field ?? expression.attributes.textField;
  if (name !== undefined) found.add(String(name));
  if (typeof expression.content === 'string') return found;
  for (const child of expression.content) if ('tag' in child) fieldsReadBy(child, found);
  return found;
}
