// Turns a parsed expression into a column.
import { not } from '../../../plan/compose';
import type { ValueType } from '../../../plan/expression';
import { quote } from '../../../problem';
import { counted } from '../../../words';
import { ALWAYS, fieldsOf, scalarColumn } from '../frame/column';
import type { ScalarColumn } from '../frame/column';
import type { Definition, Frame } from '../frame/frame';
import type { Usage } from '../frame/inputs';
import type { SavedStage } from '../saved/saved-stage';
import { cast, typeNamed } from './casts';
import { Context } from './context';
import type { Setting } from './context';
import { columnsWhoseTypeMatters, guessType, spellingOf, usageOf } from './input-types';
import { numberLiteral, otherLiteral } from './literals';
import { condition } from './logic';
import { markersMeantAsText } from './markers';
import { OPERATIONS } from './operations';
import { columnsIn, unsupportedSql } from './syntax';
import type { Node } from './syntax';
import { INTEGER_COLUMN, planType, typed } from './types';
import type { SqlType, Value } from './types';

/** The exact types of the columns that SQL made, for the SQL that reads them. */
const SQL_TYPES = new WeakMap<ScalarColumn, SqlType>();

function sqlTypeOf(column: ScalarColumn): SqlType {
  const { type, digits } = column;
  if (digits) return { name: 'decimal', ...digits };
  return SQL_TYPES.get(column) ?? (type === 'integer' ? INTEGER_COLUMN : { name: type });
}

class Translator implements Setting {
  readonly scope;
  readonly guess = guessType;

  constructor(
    private readonly frame: Frame,
    private readonly saved: SavedStage,
    readonly output: string,
    private readonly typedColumns: string[],
    private readonly knownTexts: ReadonlyMap<string, string[]>,
  ) {
    this.scope = frame.scope;
  }

  since(major: number, minor?: number): boolean {
    return this.saved.since(major, minor);
  }

  fieldsOf(node: Node): string[] {
    return fieldsOf(columnsIn(node).map((name) => this.frame.scalar(name)));
  }

  translate(node: Node, context: Context, wants?: ValueType): Value {
    switch (node.kind) {
      case 'number':
        return numberLiteral(node.text, this.since(3));
      case 'constant':
        return otherLiteral(node.value);
      case 'column':
        return this.column(node.name, wants);
      case 'cast': {
        const type = typeNamed(node.to);
        const from = context.operand(node.args[0], type.name === 'boolean' ? undefined : planType(type));
        return cast(from, type, context, node.lenient ? 'null' : undefined);
      }
      case 'call':
        return this.call(node.name, node.args, context, wants);
      case 'unsupported':
        throw unsupportedSql(node.what);
    }
  }

  private column(name: string, wants: ValueType | undefined): Value {
    const typeMatters = wants === 'string' || this.typedColumns.includes(name);
    const column = this.frame.scalar(spellingOf(this.frame, name), {
      ...usageOf(this.frame, name, wants),
      typeMatters,
      knownTexts: this.knownTexts.get(name),
    });
    return typed(sqlTypeOf(column), column.value, column.missingIsNaN);
  }

  private call(name: string, args: Node[], context: Context, wants: ValueType | undefined): Value {
    const operation = OPERATIONS.get(name);
    if (!operation) throw unsupportedSql(`the function ${quote(name.toUpperCase())}`);
    const [least, most] = operation.arity;
    if (args.length >= least && args.length <= most) return operation.translate(args, context, wants);
    throw unsupportedSql(`${name.toUpperCase()} with ${counted(args.length, 'argument')}`);
  }
}

/** The column of an expression over `frame`, to be built when it is needed. */
export function defineColumn(frame: Frame, saved: SavedStage, output: string, node: Node): Definition {
  const build = ({ wants, typeMatters, levels = [], knownTexts = [] }: Usage): ScalarColumn => {
    const translator = new Translator(
      frame,
      saved,
      output,
      typeMatters ? columnsIn(node) : columnsWhoseTypeMatters(node, frame),
      markersMeantAsText(node, [...levels.map(String), ...knownTexts], frame),
    );
    const context = new Context(translator, node, () => ALWAYS);
    const { type, value, missingIsNaN } = translator.translate(node, context, wants === 'vector' ? undefined : wants);
    const column = scalarColumn(frame.scope.derive(output, value), translator.fieldsOf(node), {
      type: type.name === 'decimal' || type.name === 'null' ? 'double' : type.name,
      digits: type.name === 'decimal' ? { precision: type.precision, scale: type.scale } : undefined,
      missingIsNaN: frame.scope.derive(`isNaN(${output})`, missingIsNaN),
    });
    SQL_TYPES.set(column, type.name === 'integer' ? { ...type, literalDigits: undefined } : type);
    return column;
  };
  return frame.with(output, build).definition(output);
}

/** Gives no prediction to the rows in which the condition is false or null. */
export function rejectUnless(frame: Frame, saved: SavedStage, node: Node): void {
  const context = new Context(
    new Translator(frame, saved, 'WHERE', columnsWhoseTypeMatters(node, frame), markersMeantAsText(node, [], frame)),
    node,
    () => ALWAYS,
  );
  context.reject(
    not(context.holds(condition(node, context))),
    "the WHERE clause of Spark's SQLTransformer drops the row",
  );
}
