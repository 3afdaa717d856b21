/** A choice that would let the job go on. The wizard asks for it; the command line prints the remedy. */
export type Need =
  | { kind: 'stage'; uid: string; className: string; parameters: Record<string, unknown> }
  | { kind: 'levels'; fields: string[] }
  | { kind: 'link' }
  | { kind: 'member'; members: string[] }
  | { kind: 'names'; slots: number }
  | { kind: 'columns'; fields: string[]; proposal?: Record<string, string> }
  | { kind: 'reading'; option: string };

/** What is wrong with the analyst's input, as plain data that can cross a process boundary. */
export interface Problem {
  /** One or more whole sentences. */
  cause: string;
  /** What to do about it, as a whole sentence. */
  remedy: string;
  file?: string;
  /** Where in the file: "line 12", "stage 3". */
  place?: string;
  need?: Need;
  /** The field whose choices are at fault, and the step of the wizard in which they are made. */
  choice?: { field: string; step: 'columns' | 'treatments' };
}

export function describeProblem({ file, place, cause, remedy }: Problem): string {
  const where = [file, place].filter(Boolean).join(', ');
  return `${where && `${where}: `}${cause} ${remedy}`;
}

/** A fault in the input, as opposed to a fault in Modelport. It is shown without a stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(readonly problem: Problem) {
    super(describeProblem(problem));
  }
}

/** Runs `work`, adding the file or place to any InputError that does not have its own. */
export async function locating<T>(where: Pick<Problem, 'file' | 'place'>, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw locate(error, where);
  }
}

/** The result, or the InputError that stood in its way. */
export async function attempt<T>(work: () => T | Promise<T>): Promise<T | InputError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function locate(error: unknown, where: Pick<Problem, 'file' | 'place'>): unknown {
  return error instanceof InputError ? new InputError({ ...where, ...error.problem }) : error;
}

/** Quotes a name or a value for a message, shortened so that a huge cell cannot flood it. */
export function quote(value: string | number | boolean): string {
  const text = String(value);
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 79)}…` : text);
}

/** "a", "b" and "c", or the first few and a count of the rest. */
export function quoteAll(values: readonly (string | number | boolean)[], most = 8): string {
  const shown = values.slice(0, most).map(quote);
  if (values.length > most) shown.push(`${values.length - most} more`);
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}
