// The questions that several parts of the window ask, each put in one way so that they share the answer.
import type { Draft } from '../../shared/project/draft';
import type { Project } from '../../shared/project/project';
import type { DataSize, DataView, Impact, ModelView, Overview, Profiles } from '../../shared/session/views';
import { useStore } from '../store/store';
import { useEngine } from './answers';
import type { Answer } from './answers';

const projects = new WeakMap<Draft, Project>();

/** The draft without its export options, once it has a model. Every component gets the same object. */
export function useProject(): Project | undefined {
  const draft = useStore((state) => state.draft);
  if (draft.model && !projects.has(draft)) projects.set(draft, { ...draft, model: draft.model, pmml: undefined });
  return projects.get(draft);
}

export function useModel(): Answer<ModelView> {
  const path = useStore((state) => state.draft.model?.path);
  const member = useStore((state) => state.draft.model?.member);
  return useEngine('model', path ? { path, member } : undefined);
}

export function useData(): Answer<DataView> {
  const data = useStore((state) => state.draft.data);
  return useEngine('data', data?.path ? { project: { format: 1, data } } : undefined);
}

export function useDataSize(): Answer<DataSize> {
  const data = useStore((state) => state.draft.data);
  const opened = useData();
  return useEngine('dataSize', opened.value && !opened.problem ? { project: { format: 1, data } } : undefined);
}

export function useOverview(): Answer<Overview> {
  const project = useProject();
  const model = useModel();
  return useEngine('overview', project && model.value && { project });
}

/** The project, once it has a dataset and nothing is known to keep its rows from being scored. */
export function useScorableProject(): Project | undefined {
  const project = useProject();
  const { value, problem } = useOverview();
  return value && !value.problem && !problem && project?.data?.path ? project : undefined;
}

/** An overview that brings statistics is not the last: they go into the project, and it is asked for again. */
function useFinalOverview(): Answer<Overview> {
  const overview = useOverview();
  return overview.value?.statistics.size ? { ...overview, fresh: false } : overview;
}

export function useProfiles(): Answer<Profiles> {
  const project = useProject();
  const overview = useFinalOverview();
  const data = useData();
  return useEngine('profiles', project && overview.value && data.value && { project }, overview);
}

export function useImpact(): Answer<Impact> {
  const project = useScorableProject();
  return useEngine('impact', project && { project }, useFinalOverview());
}
