// The writer spells some of the Plan's functions at length. These read them back as the functions that they are.
import { call, isConstant } from '../../../plan/compose';
import type { Call, Expr, FunctionName } from '../../../plan/expression';
import { fieldRef } from '../../write/apply';
import { FunctionSpeller } from '../../write/functions';
import type { XmlElement } from '../../write/xml';
import type { Compilation } from '../compilation';
import type { Element } from '../xml/element';

const SPELLED_OUT: FunctionName[] = ['float32', 'rint', 'floor', 'modulo'];

function isWrittenAs(element: Element, { tag, attributes, content }: XmlElement): boolean {
  const written = Object.entries(attributes).filter(([, value]) => value !== undefined);
  if (element.name !== tag || Object.keys(element.attributes).length !== written.length) return false;
  if (written.some(([name, value]) => element.optional(name) !== String(value))) return false;
  if (typeof content === 'string') return element.text === content;
  const { children } = element;
  return (
    children.length === content.length &&
    children.every((child, index) => isWrittenAs(child, content[index] as XmlElement))
  );
}

/** The Plan's function that a DefineFunction spells, if it and those that it calls are word for word the writer's. */
export function functionSpelledBy(work: Compilation, name: string): FunctionName | undefined {
  return work.once(`spelling ${name}`, () =>
    SPELLED_OUT.find((fn) => {
      const speller = new FunctionSpeller('4.2', (field) => field);
      const spelled = speller.spell(call(fn, 1, 1) as Call, [fieldRef('x')]);
      const isInDocument = (written: XmlElement): boolean => {
        const definition = work.functions.get(String(written.attributes.name));
        return definition !== undefined && isWrittenAs(definition, written);
      };
      return spelled.attributes.function === name && speller.definitions().every(isInDocument);
    }),
  );
}

/** The first argument of a call of `fn` whose other arguments are these constants. */
function subjectOf(work: Compilation, value: Expr | undefined, fn: FunctionName, ...rest: string[]): Expr | undefined {
  const definition = value && work.definitionOf(value);
  if (definition?.op !== 'call' || definition.fn !== fn || definition.args.length !== rest.length + 1) return undefined;
  return rest.every((text, index) => isConstant(definition.args[index + 1]!, text)) ? definition.args[0] : undefined;
}

/** The digits of a whole number, which the writer rids of the commas that one engine puts in. */
export function plainDigits(work: Compilation, replaced: Expr): Expr | undefined {
  const digits = subjectOf(work, subjectOf(work, replaced, 'replace', '()[, ]', '$1'), 'concat', ' ');
  return digits && subjectOf(work, digits, 'integerText') && digits;
}

/** The text whose every UTF-16 unit has been made the word "a", so that an older engine can count them. */
export function countedText(work: Compilation, words: Expr): Expr | undefined {
  const units = subjectOf(work, subjectOf(work, words, 'concat', 'z'), 'replace', '(?s).', 'a ');
  return subjectOf(work, units, 'replace', '[\u{10000}-\u{10ffff}]', 'aa');
}
