import { quote } from '../../../shared/problem';
import { lastingCopy, readExamples } from '../examples';
import type { DesktopHandlers } from '../ipc';
import type { Settings } from '../settings';
import type { OpenProject } from './open-project';
import { projectName } from './project-name';

type ProjectRequest = `list${'Examples' | 'Recent'}` | `${'open' | 'save'}Project`;

export function projectHandlers(
  project: OpenProject,
  settings: Settings,
): Pick<DesktopHandlers, ProjectRequest | 'openRecent' | 'openExample' | 'locateFile' | 'recogniseFile'> {
  return {
    listExamples: async () => (await readExamples()).map(({ project, ...example }) => example),
    listRecent: () => settings.existing('recent').map((path) => ({ path, name: projectName(path) })),
    openProject: () => project.chooseAndOpen(),
    async openRecent({ path }) {
      if (!settings.current.recent.includes(path)) throw new Error(`${quote(path)} is not a recent project.`);
      await project.open(path);
    },
    async openExample({ id }) {
      const example = (await readExamples()).find((example) => example.id === id);
      if (!example) throw new Error(`There is no example ${quote(id)}.`);
      await project.open(await lastingCopy(example.project), { copyNamed: example.title });
    },
    saveProject: async (options) => void (await project.save(options)),
    locateFile: ({ path, kind }) => project.locate(path, kind),
    recogniseFile: ({ path, purpose }) => project.recognise(path, purpose),
  };
}
