// The engine's messages serve the command line too, so they name a project's entries. The window names its controls.
import type { ReadingOptions } from '../../shared/project/data-options';

export const READING_LABELS: Record<keyof ReadingOptions, string> = {
  format: 'Format',
  sheet: 'Sheet',
  header: 'First row',
  delimiter: 'Separator',
  encoding: 'Encoding',
  decimal: 'Decimal mark',
  quoting: 'Quotes in cells',
  trim: 'Outer spaces',
  skip: 'Skip rows',
};

/** For a problem whose place is an entry of the project. */
const PLACES = new Map([
  ['model.rounds', 'Boosting rounds'],
  ['model.combine', 'Combine the boosters'],
  ['model.engine', 'Hivemall function'],
]);

/** Whole phrases, so that the analyst's own names are left alone. They apply in order. */
const PHRASES: [ofProject: string | RegExp, ofWindow: string][] = [
  ['turn on the reading option "header"', 'set “First row” to Column names'],
  ['turn off the reading option "trim"', 'set “Outer spaces” to Kept'],
  ['option "quoting" to "none"', 'option "quoting" to No quoting'],
  ['option "quoting" to "backslash"', 'option "quoting" to After a backslash'],
  ['option "decimal" to "." or ","', 'option "decimal" to Point or Comma'],
  ['option "decimal" to "."', 'option "decimal" to Point'],
  ['option "decimal" to ","', 'option "decimal" to Comma'],
  ...Object.entries(READING_LABELS).map(([key, label]): [string, string] => [
    `the reading option "${key}"`,
    `“${label}” in Load`,
  ]),
  ['with "model.member" (--member)', 'with “Model to read” in Load'],
  ['as the row limit says', 'as “Row limit” says'],
  ['"data.columns" has', '“Name columns” has'],
  ['with "data.columns"', 'with “Name columns” in Load'],
  ['set "data.firstIndex" to', 'set “Indices count from” to'],
  ['Correct the name, or take it out of "data.keep"', 'Load a dataset that has it, or stop keeping it in Columns'],
  [' with "fields.NAME.column"', ''],
  ['with "model.names" (--names)', 'with “Slot names” in Columns'],
  ['with "model.names"', 'with “Slot names” in Columns'],
  ['name the target column with "model.target"', 'give the target column the role Target there'],
  ['set "model.missing" to', 'set “Missing value in training” to'],
  ['set "hashBuckets" if', 'set “Hash buckets” if'],
  ['Remove "rounds"', 'Clear “Boosting rounds” in Load'],
  ['Remove "labels"', 'Undo the change that gave them'],
  [/Set "link" to "sigmoid".*/, 'Say whether it was trained to classify or to predict a number.'],
  ['set its "column" in the project', 'click it in Columns and change “Read from”'],
  ['Give one with --data, or as "data" in the project', 'Choose one in Load'],
  ['describe it under "stages" in the project', 'describe what it does'],
  [/Describe it under "stages" in the project.*/, 'Say what it does, with a preset or a formula.'],
  ['("preprocess" in the project)', '(“Pre-processing pipeline” in Load)'],
  ['("outputs" under "pmml" in the project)', 'in Export'],
  [/ \("(?:names|levels)"[^()]* in the project\)/, ''],
];

export function inWindowWords(text: string): string {
  return PHRASES.reduce((worded, [phrase, replacement]) => worded.replace(phrase, replacement), text);
}

export function placeInWindow(place: string): string {
  return PLACES.get(place) ?? place;
}

/** Where a message sends the analyst. */
export interface Way {
  step: 'load' | 'columns' | 'export';
  /** The label of the control, where the message names one. */
  control?: string;
}

const LOAD_CONTROLS = [
  ...Object.values(READING_LABELS),
  ...PLACES.values(),
  'Model to read',
  'Row limit',
  'Name columns',
  'Indices count from',
  'Missing value in training',
  'Hash buckets',
  'Pre-processing pipeline',
];

/** `text` is a remedy or a warning as the engine words it. */
export function wayOf(text: string, place = ''): Way | undefined {
  const worded = inWindowWords(text);
  const control = PLACES.get(place) ?? LOAD_CONTROLS.find((label) => worded.includes(`“${label}”`));
  if (control) return { step: 'load', control };
  const step = / in (Load|Columns|Export)\b/.exec(worded)?.[1]?.toLowerCase() as Way['step'] | undefined;
  return step && { step };
}
