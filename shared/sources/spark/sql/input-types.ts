// Spark does not save the types of its inputs. The SQL around a column says something about them.
import type { ValueType } from '../../../plan/expression';
import type { Frame } from '../frame/frame';
import type { Usage } from '../frame/inputs';
import { TYPE_NAMES } from './casts';
import { OPERATIONS } from './operations';
import { STRINGS } from './strings';
import { columnsIn, nodesIn } from './syntax';
import type { Node } from './syntax';
import { planType } from './types';

const ARITHMETIC = /^(?:[-+*/%]|p?mod|try_divide)$/;

export function guessType(node: Node): ValueType | undefined {
  if (node.kind === 'number') return 'number';
  if (node.kind === 'constant') return node.value === null ? undefined : (typeof node.value as ValueType);
  if (node.kind === 'call') return OPERATIONS.get(node.name)?.gives;
  const type = node.kind === 'cast' ? TYPE_NAMES.get(node.to.name) : undefined;
  return type && planType(type);
}

function isDecimal(node: Node): boolean {
  if (node.kind === 'cast') return !TYPE_NAMES.has(node.to.name);
  return node.kind === 'number' && /\.\d*$|bd$/i.test(node.text);
}

/** Whether whole numbers give another result here than doubles of the same value. */
function tellsIntegers(node: Node): boolean {
  if (node.kind !== 'call') return node.kind === 'cast' && node.to.name === 'string';
  if (node.name === 'div' || node.name === 'string' || Object.hasOwn(STRINGS, node.name)) return true;
  if (node.name === 'in') return node.args.some((arg) => guessType(arg) === 'string');
  return ARITHMETIC.test(node.name) && nodesIn(node).some(isDecimal);
}

function isFloat(node: Node, frame: Frame): boolean {
  if (node.kind === 'number') return /\df$/i.test(node.text);
  if (node.kind === 'cast') return TYPE_NAMES.get(node.to.name)?.name === 'float';
  if (node.kind !== 'column') return node.kind === 'call' && node.name === 'float';
  const origin = frame.definition(node.name).origin ?? node.name;
  return (frame.scope.plan.optionsOf(origin).type ?? frame.inputs.dataColumn(origin)?.type) === 'float';
}

/** The columns that must stay integers if they are. The rest become doubles, which accept any later data. */
export function columnsWhoseTypeMatters(root: Node, frame: Frame): string[] {
  const within = (node: Node): string[] =>
    tellsIntegers(node) ? columnsIn(node) : 'args' in node ? node.args.flatMap(within) : [];
  return nodesIn(root).some((node) => isFloat(node, frame)) ? columnsIn(root) : within(root);
}

/** Spark turns numbers into text unasked, so the data's word counts for more than a wish for text. */
export function usageOf(frame: Frame, name: string, wants: ValueType | undefined): Usage {
  if (wants === 'boolean') return { type: 'boolean' };
  const seen = frame.inputs.dataColumn(frame.definition(name).origin ?? name);
  return wants === 'string' && seen ? {} : { wants };
}

/** SQL ignores case and PMML does not, so an input goes by the dataset's spelling. */
export function spellingOf(frame: Frame, name: string): string {
  const inData = frame.inputs.dataColumn(name)?.name;
  return inData?.toLowerCase() === name.toLowerCase() ? inData : name;
}
