import { ARITHMETIC, ARITHMETIC_FUNCTIONS } from './arithmetic';
import { cast, TYPE_NAMES } from './casts';
import { CASES, CHOICES } from './choices';
import type { Operation } from './context';
import { LOGIC, NULL_TESTS } from './logic';
import { MATHS } from './maths';
import { STRINGS } from './strings';
import { planType } from './types';

function castFunction(name: string): [string, Operation] {
  const type = TYPE_NAMES.get(name)!;
  const gives = planType(type);
  const wants = gives === 'boolean' ? undefined : gives;
  return [name, { arity: [1, 1], gives, translate: ([arg], at) => cast(at.operand(arg!, wants), type, at) }];
}

/** The functions by family, as docs/sql.md lists them. */
export const SQL_FUNCTIONS: Record<string, Record<string, Operation>> = {
  Nulls: NULL_TESTS,
  Choices: CHOICES,
  Arithmetic: ARITHMETIC_FUNCTIONS,
  Maths: MATHS,
  Text: STRINGS,
  Casts: Object.fromEntries('boolean tinyint smallint int bigint float double string'.split(' ').map(castFunction)),
};

export const OPERATIONS: ReadonlyMap<string, Operation> = new Map(
  [ARITHMETIC, LOGIC, CASES, ...Object.values(SQL_FUNCTIONS)].flatMap((family) => Object.entries<Operation>(family)),
);
