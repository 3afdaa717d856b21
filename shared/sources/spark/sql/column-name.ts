// The name that Spark gives an expression without an alias. RFormula's "." takes such columns in by that name.
import type { Node } from './syntax';

function caseText(args: string[]): string {
  const parts = args.map((arg, at) => `${at % 2 ? 'THEN' : at === args.length - 1 ? 'ELSE' : 'WHEN'} ${arg}`);
  return `CASE ${parts.join(' ')} END`;
}

function callText(name: string, args: string[]): string {
  const [first, ...rest] = args;
  switch (name) {
    case 'if':
      return `(IF(${args.join(', ')}))`;
    case 'case':
      return caseText(args);
    case 'case of':
      return caseText(rest.map((arg, at) => (at % 2 || at === rest.length - 1 ? arg : `(${first} = ${arg})`)));
    case 'not':
      return `(NOT ${first})`;
    case 'negative':
      return `(- ${first})`;
    case '!=':
      return `(NOT (${args.join(' = ')}))`;
    case 'isnull':
      return `(${first} IS NULL)`;
    case 'in':
      return `(${first} IN (${rest.join(', ')}))`;
    default:
      return /^(?:\W+|and|or)$/.test(name)
        ? `(${args.join(` ${name.toUpperCase()} `)})`
        : `${name}(${args.join(', ')})`;
  }
}

function textOf(node: Node): string {
  switch (node.kind) {
    case 'number':
      return node.text;
    case 'constant':
      return String(node.value);
    case 'column':
      return node.name;
    case 'call':
      return callText(node.name, node.args.map(textOf));
    case 'cast':
      return `CAST(${textOf(node.args[0])} AS ${node.to.name.toUpperCase()})`;
    case 'unsupported':
      return node.what;
  }
}

export function columnName(node: Node): string {
  return node.kind === 'cast' && node.args[0].kind === 'column' ? node.args[0].name : textOf(node);
}
