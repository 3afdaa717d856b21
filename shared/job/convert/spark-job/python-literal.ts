// Values as Python source, laid out as Ruff would. Text comes out as printable ASCII, so it cannot leave its quotes.

/** A call with keyword arguments. Its names are code, so they never come from a user. */
export interface PythonCall {
  call: string;
  keywords: Record<string, PythonValue | undefined>;
}

export type PythonValue = null | boolean | number | string | PythonValue[] | Map<string, PythonValue> | PythonCall;

const LINE_LENGTH = 120;
const INDENT = '    ';

function escaped(character: string): string {
  const code = character.codePointAt(0)!;
  const [letter, digits] = code < 0x100 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 8];
  return `\\${letter}${code.toString(16).padStart(digits, '0')}`;
}

function stringLiteral(text: string): string {
  const mark = text.split('"').length > text.split("'").length ? "'" : '"';
  const body = text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`);
  return mark + body.replace(/[^ -~]/gu, escaped) + mark;
}

function scalarLiteral(value: null | boolean | number | string): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (typeof value !== 'number') return value === null ? 'None' : value ? 'True' : 'False';
  return Number.isFinite(value) ? String(value).replace('e+', 'e') : `float("${value}")`;
}

type Item = [prefix: string, value: PythonValue];

function partsOf(value: Extract<PythonValue, object>): [open: string, items: Item[], close: string] {
  if (Array.isArray(value)) return ['[', value.map((item) => ['', item]), ']'];
  if (value instanceof Map) return ['{', [...value].map(([key, item]) => [`${stringLiteral(key)}: `, item]), '}'];
  const given = Object.entries(value.keywords).filter(([, item]) => item !== undefined);
  return [`${value.call}(`, given.map(([name, item]) => [`${name}=`, item!]), ')'];
}

function onOneLine(value: PythonValue): string {
  if (value === null || typeof value !== 'object') return scalarLiteral(value);
  const [open, items, close] = partsOf(value);
  return open + items.map(([prefix, item]) => prefix + onOneLine(item)).join(', ') + close;
}

function laidOut(indent: string, [prefix, value]: Item, suffix: string): string {
  const line = indent + prefix + onOneLine(value) + suffix;
  if (line.length <= LINE_LENGTH || value === null || typeof value !== 'object') return line;
  const [open, items, close] = partsOf(value);
  const inner = items.map((item) => laidOut(indent + INDENT, item, ','));
  return [indent + prefix + open, ...inner, indent + close + suffix].join('\n');
}

export function pythonAssignment(name: string, value: PythonValue): string {
  return laidOut('', [`${name} = `, value], '');
}
