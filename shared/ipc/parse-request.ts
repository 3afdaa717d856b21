import * as z from 'zod';
import { quote } from '../problem';

/** Checks a request from the window against its schema in the contract. */
export function parseRequest<Name extends string>(
  contract: Record<Name, z.ZodType>,
  name: unknown,
  payload: unknown,
): { name: Name; payload: unknown } {
  if (typeof name !== 'string' || !Object.hasOwn(contract, name)) {
    throw new Error(`There is no request named ${quote(String(name))}.`);
  }
  const parsed = contract[name as Name].safeParse(payload);
  if (!parsed.success) throw new Error(`The request ${quote(name)} is not valid. ${z.prettifyError(parsed.error)}`);
  return { name: name as Name, payload: parsed.data };
}
