import { constant, missing } from '../../../plan/compose';
import { ALWAYS } from '../frame/column';
import { unsupportedSql } from './syntax';
import {
  BIGINT,
  BOOLEAN,
  decimal,
  DOUBLE,
  FLOAT,
  INT,
  MOST_DIGITS,
  NULL,
  SMALLINT,
  STRING,
  TINYINT,
  typed,
} from './types';
import type { SqlType, Value } from './types';

const SUFFIXES = new Map(Object.entries({ l: BIGINT, s: SMALLINT, y: TINYINT, d: DOUBLE, f: FLOAT }));

export function numberConstant(type: SqlType, number: number): Value {
  if (Number.isNaN(number)) return typed(type, missing(), ALWAYS);
  return typed(type, constant(type.name === 'float' ? Math.fround(number) : number));
}

/** 1 is an INT, 1.0 a DECIMAL and 1D a DOUBLE. So is 1e0, from Spark 3. */
export function numberLiteral(text: string, exponentIsDouble: boolean): Value {
  const [, written, suffix] = /^(.*?)(bd|[lsydf]?)$/i.exec(text)!;
  const [, whole = '', fraction, exponent] = /^-?(\d*)(?:\.(\d*))?(?:e(.*))?$/i.exec(written!) ?? [];
  const number = Number(written);
  const isWhole = !suffix && fraction === undefined && !exponent;
  const plain = isWhole ? ((number | 0) === number ? INT : BIGINT) : exponent && exponentIsDouble && !suffix && DOUBLE;
  const type = SUFFIXES.get(suffix!.toLowerCase()) ?? plain;
  const digits = Math.max(1, (whole + (fraction ?? '')).replace(/^0+/, '').length);
  if (type && type.name !== 'integer') return numberConstant(type, number);
  if (type) return numberConstant({ ...type, literalDigits: digits }, number + 0);
  const scale = (fraction?.length ?? 0) - Number(exponent ?? 0);
  const precision = Math.max(digits - Math.min(scale, 0), scale);
  if (precision > MOST_DIGITS) throw unsupportedSql(`a decimal of more than ${MOST_DIGITS} digits`, 'Add D to it.');
  return numberConstant(decimal(precision, Math.max(scale, 0)), number + 0);
}

export function otherLiteral(value: string | boolean | null): Value {
  return value === null ? typed(NULL, missing()) : typed(typeof value === 'string' ? STRING : BOOLEAN, constant(value));
}

/** The number in a text, as a cast to DOUBLE reads it. */
export function numberIn(text: string): number | undefined {
  const trimmed = text.trim().toLowerCase();
  if (trimmed === 'nan') return NaN;
  if (/^[+-]?inf(?:inity)?$/.test(trimmed)) return trimmed.startsWith('-') ? -Infinity : Infinity;
  return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/.test(trimmed) ? Number(trimmed) : undefined;
}
