import { bindAvailable, bindColumns, bindTarget, positionWarnings } from '../dataset/bind';
import type { Binding } from '../dataset/bind';
import type { Dataset } from '../dataset/dataset';
import { isHelperForest } from '../inspect/trees/own-forests';
import { strayWarnings } from '../job/idle-options';
import { missingStatistics } from '../job/statistics/statistics';
import type { Scalar } from '../plan/expression';
import { resultColumns } from '../plan/plan';
import type { Plan } from '../plan/plan';
import { attempt, InputError } from '../problem';
import type { Problem } from '../problem';
import type { Watch } from '../progress';
import { entryOf } from '../project/dictionary';
import { asTrained } from '../project/project';
import type { Project } from '../project/project';
import { unfitDefaults, unfitDefaultWarnings } from '../sources/builder/chosen-treatments';
import type { BuiltModel } from '../sources/built-model';
import type { Session } from './session';
import type { FieldUse, Overview, Warning } from './views';

/** As much of a job as the project allows, and the first problem that keeps it from being a whole one. */
export interface Sketch {
  project: Project;
  built: BuiltModel;
  dataset?: Dataset;
  binding: Binding;
  problem?: Problem;
}

/** The project with ever fewer of its choices, so that one bad choice does not hide the fields that it is about. */
function retreats(project: Project): Project[] {
  const {
    format,
    data,
    model: { path, member, stages, link, target },
  } = project;
  return [
    project,
    asTrained(project),
    { format, data, model: project.model },
    { format, data, model: { path, member, stages, link, target } },
  ];
}

export async function sketchOf(session: Session, chosen: Project, watch: Watch): Promise<Sketch> {
  let failure: InputError | undefined;
  async function noting<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    const result = await attempt(work);
    if (!(result instanceof InputError)) return result;
    failure ??= result;
    return undefined;
  }

  const dataset = chosen.data?.path ? await noting(() => session.dataset(chosen.data, watch)) : undefined;
  for (const project of retreats(chosen)) {
    const built = await noting(async () => session.build(await session.model(project, watch), project, dataset, watch));
    if (!built) continue;
    const whole = dataset && (await noting(() => bindColumns(built, dataset, project)));
    const binding = whole ?? (dataset && (await noting(() => bindAvailable(built, dataset, project))));
    return { project, built, dataset, binding: binding ?? new Map(), problem: failure?.problem };
  }
  throw failure;
}

const unused = (): FieldUse => ({ numericSplits: 0, setSplits: 0, weights: 0 });

function usesOf({ steps }: Plan): Map<string | undefined, FieldUse> {
  const uses = new Map<string | undefined, FieldUse>();
  for (const step of steps) {
    if (step.kind === 'derive' || isHelperForest(step)) continue;
    const tallies = step.features.map(({ field }) => uses.get(field) ?? uses.set(field, unused()).get(field)!);
    if (step.kind === 'linear') {
      for (const { weights } of step.outputs) weights.forEach((weight, index) => weight && tallies[index]!.weights++);
      continue;
    }
    for (const { left, feature, sets } of step.trees.filter((tree) => !tree.repeatsSplits)) {
      left.forEach(
        (child, node) => child >= 0 && tallies[feature[node]!]![sets.has(node) ? 'setSplits' : 'numericSplits']++,
      );
    }
  }
  return uses;
}

function warningsOf({ built, binding, project }: Sketch): Warning[] {
  const ofSource = built.observations.filter(({ warn }) => warn).map(({ message, remedy }) => ({ message, remedy }));
  const idle = [...unfitDefaultWarnings(built.plan.inputs, project), ...strayWarnings({ built, project })];
  const ofTreatments = idle.map(({ message, field }): Warning => ({
    message,
    choice: { field, step: 'treatments' },
  }));
  return [...ofSource, ...ofTreatments, ...positionWarnings(binding).map((message) => ({ message }))];
}

async function newStatistics(
  session: Session,
  { built, project, problem }: Sketch,
  watch: Watch,
): Promise<Map<string, Scalar>> {
  const wanted = problem ? [] : missingStatistics(built, project);
  if (!wanted.length) return new Map();
  const { fields } = (await session.job(project, watch)).project;
  return new Map(wanted.map(({ field: { name } }) => [name, entryOf(fields, name)!.missing!.value!]));
}

export async function overviewOf(session: Session, project: Project, watch: Watch): Promise<Overview> {
  const sketch = await sketchOf(session, project, watch);
  const { built, dataset, binding } = sketch;
  const { result } = built.plan;
  const uses = usesOf(built.plan);
  const statistics = await attempt(() => newStatistics(session, sketch, watch));
  const target = dataset && (await attempt(() => bindTarget(built, dataset, project)));
  return {
    fields: built.fields.map((model) => {
      const { name } = model.field;
      return {
        ...model,
        use: uses.get(name) ?? unused(),
        columns: binding.get(name)?.columns ?? [],
        unfit: unfitDefaults(model.field, project),
      };
    }),
    result: {
      ...resultColumns(result),
      labels: result.kind === 'classes' ? result.labels : undefined,
      naming: built.naming,
    },
    slots: built.slots,
    target: target instanceof InputError ? undefined : target?.column,
    warnings: warningsOf(sketch),
    ...(statistics instanceof InputError
      ? { statistics: new Map(), problem: statistics.problem }
      : { statistics, problem: sketch.problem }),
  };
}
