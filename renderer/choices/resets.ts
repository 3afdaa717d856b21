// The choices that went with a file when another took its place. They are read from the history of undo, so that no
// way of replacing a file can forget to tell.
import type { DataOptions } from '../../shared/project/data-options';
import { entryOf } from '../../shared/project/dictionary';
import type { Draft } from '../../shared/project/draft';
import type { ModelOptions } from '../../shared/project/model-options';
import { READING_LABELS } from '../text/controls';

export interface Reset {
  before: Draft;
  /** How many steps of undo lead back to `before`. */
  steps: number;
  /** The files that came in. */
  files: string[];
  /** In the window's words. */
  choices: string[];
}

type Labels<Options> = Record<Exclude<keyof Options, 'path'>, string>;

const MODEL_LABELS: Labels<ModelOptions> = {
  member: 'Model to read',
  preprocess: 'Pre-processing pipeline',
  names: 'Slot names',
  firstIndex: 'Slot names',
  labels: 'Class labels',
  target: 'Target',
  rounds: 'Boosting rounds',
  missing: 'Missing value in training',
  combine: 'Combine the boosters',
  engine: 'Hivemall function',
  link: 'The weighted sum gives',
  hashBuckets: 'Hash buckets',
  stages: 'Home-made stages',
};

const DATA_LABELS: Labels<DataOptions> = {
  ...READING_LABELS,
  limit: 'Row limit',
  columns: 'Name columns',
  firstIndex: 'Indices count from',
  absent: 'Absent entries are',
  markers: 'Text that means missing',
  keep: 'Kept columns',
};

const MOST_NAMES = 3;

/** Whether a choice was made before the step, and is made neither after it nor now. */
type IsGone = (choice: (draft: Draft) => unknown) => boolean;

const entriesOf = <Key extends string>(labels: Record<Key, string>): [Key, string][] =>
  Object.entries(labels) as [Key, string][];

function ofModel({ fields }: Draft, isGone: IsGone): string[] {
  const options = entriesOf(MODEL_LABELS).filter(([key]) => isGone(({ model }) => model?.[key]));
  const coded = Object.keys(fields ?? {}).filter((name) => isGone((draft) => entryOf(draft.fields, name)?.levels));
  const levels = coded.length > MOST_NAMES ? [`${coded.length} columns`] : coded.map((name) => `“${name}”`);
  return [
    ...new Set(options.map(([, label]) => `“${label}”`)),
    ...levels.map((owner) => `the levels of ${owner}`),
    ...(isGone(({ pmml }) => pmml?.outputs) ? ['the outputs of the PMML'] : []),
  ];
}

function ofData(isGone: IsGone): string[] {
  return entriesOf(DATA_LABELS).flatMap(([key, label]) => (isGone(({ data }) => data?.[key]) ? `“${label}”` : []));
}

/** The last step, up to `index`, at which there was such a file. Removing one only puts off its replacement. */
function lastWith(past: Draft[], index: number, part: 'model' | 'data'): number {
  let at = index;
  while (at > 0 && !past[at]![part]?.path) at--;
  return at;
}

/** The earliest first. A choice that has been made again is left out. */
export function resetsIn(past: Draft[], now: Draft): Reset[] {
  return past.flatMap((previous, index) => {
    const after = past[index + 1] ?? now;
    const { model, data } = after;
    const reset: Pick<Reset, 'files' | 'choices'> = { files: [], choices: [] };
    let first = index;
    function note(part: 'model' | 'data', file: string): void {
      const at = lastWith(past, index, part);
      const before = past[at]!;
      const isGone: IsGone = (choice) => choice(before) !== undefined && (choice(after) ?? choice(now)) === undefined;
      const choices = part === 'model' ? ofModel(before, isGone) : ofData(isGone);
      if (!choices.length) return;
      first = Math.min(first, at);
      reset.files.push(file);
      reset.choices.push(...choices);
    }
    if (model && (model.path !== previous.model?.path || model.member !== previous.model.member)) {
      note('model', model.member ?? model.path);
    }
    if (data?.path && data.path !== previous.data?.path) note('data', data.path);
    return reset.choices.length ? { ...reset, before: past[first]!, steps: past.length - first } : [];
  });
}
