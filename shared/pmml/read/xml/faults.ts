import { InputError } from '../../../problem';

/** The document breaks PMML's rules. */
export function invalidAt(line: number, cause: string): never {
  throw new InputError({ place: `line ${line}`, cause, remedy: 'Correct the file, or export the model again.' });
}

/** The document may be right, but Modelport could not promise the same predictions. */
export function unsupportedAt(line: number, what: string, remedy?: string): never {
  throw new InputError({
    place: `line ${line}`,
    cause: `Modelport does not support ${what}.`,
    remedy: remedy ?? 'Export the model without it, or score this file with a full PMML engine.',
  });
}
