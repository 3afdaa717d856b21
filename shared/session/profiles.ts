import { bindingWarnings } from '../dataset/bind';
import type { Batch } from '../dataset/dataset';
import { ColumnProfiler, FieldProfiler } from '../dataset/profile/profilers';
import { checkpoint } from '../progress';
import type { Watch } from '../progress';
import type { Project } from '../project/project';
import { treatColumn } from '../score/treat';
import type { ModelField } from '../sources/built-model';
import { sketchOf } from './overview';
import type { Sketch } from './overview';
import type { Session } from './session';
import { visit } from './table';
import type { Table } from './table';
import { keyOfField } from './treated-field';
import type { Profile, Profiles } from './views';

interface Subject {
  /** Equal where the profile would be. */
  key: string;
  start(): { add(batch: Batch): void; finish(): Profile };
}

const STAGE = 'Profiling columns';
const SLICE_MS = 8;
const kept = new WeakMap<Table, Map<string, Profile>>();

/** A profile shows cells as they come, so no treatment changes it. Categories are counted even if they are numbers. */
function fieldSubject(model: ModelField, { built, binding, project }: Sketch, table: Table): Subject {
  const asIs = { treat: 'asIs' } as const;
  const field = { ...model.field, missing: asIs, outliers: asIs, invalid: { treat: 'asMissing' } as const };
  const bound = binding.get(field.name)!;
  return {
    key: keyOfField({ ...model, field }, bound, built, project),
    start() {
      const profiler = new FieldProfiler(field, table.columns[bound.column]!.decimal);
      return {
        add(batch) {
          const cells = bound.cells(batch);
          profiler.add(treatColumn(field, cells), cells);
        },
        finish: () => ({ ...profiler.finish(), ...(field.kind !== 'continuous' && { numbers: undefined }) }),
      };
    },
  };
}

function columnSubject(column: number, { data }: Project, table: Table): Subject {
  return {
    key: JSON.stringify([column, data?.markers]),
    start() {
      const profiler = new ColumnProfiler(table.columns[column]!, data?.markers);
      return { add: (batch) => profiler.add(batch.cells(column)), finish: () => profiler.finish() };
    },
  };
}

export async function profilesOf(session: Session, project: Project, watch: Watch): Promise<Profiles> {
  const table = await session.table(project.data, watch);
  const sketch = await sketchOf(session, project, watch);
  const { built, binding } = sketch;
  const taken = new Set([...binding.values()].flatMap(({ columns }) => columns));
  const fields = built.fields.filter(({ field }) => binding.has(field.name));
  const others = table.columns.flatMap(({ vector }, column) => (vector || taken.has(column) ? [] : [column]));
  const subjects = [
    ...fields.map((model) => fieldSubject(model, sketch, table)),
    ...others.map((column) => columnSubject(column, project, table)),
  ];

  const known = kept.get(table) ?? kept.set(table, new Map()).get(table)!;
  const lacking = subjects.filter(({ key }) => !known.has(key));
  let paused = performance.now();
  for (const [done, { key, start }] of lacking.entries()) {
    const profiler = start();
    for await (const batch of visit(table, STAGE, { signal: watch.signal })) profiler.add(batch);
    known.set(key, profiler.finish());
    if (performance.now() - paused < SLICE_MS) continue;
    await checkpoint(watch, STAGE, done / lacking.length);
    paused = performance.now();
  }

  const profiles = subjects.map(({ key }) => known.get(key)!);
  return {
    fields: new Map(fields.map(({ field }, at) => [field.name, profiles[at]!])),
    columns: new Map(others.map((column, at) => [column, profiles[fields.length + at]!])),
    warnings: sketch.problem ? [] : bindingWarnings(binding, built, table, project),
  };
}
