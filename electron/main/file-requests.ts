import { clipboard, shell } from 'electron';
import type { DesktopPayload } from '../../shared/ipc/desktop';
import type { Dialogs } from './dialogs';
import { asFileName } from './file-name';
import type { DesktopHandlers } from './ipc';
import type { Grants } from './security/grants';
import type { Settings } from './settings';

const INPUT_TITLES: Record<DesktopPayload<'chooseInput'>['purpose'], string> = {
  model: 'Choose a model',
  data: 'Choose a dataset',
  preprocess: 'Choose a pre-processing pipeline',
  names: 'Choose a feature map',
};

const OUTPUTS: Record<DesktopPayload<'chooseOutput'>['kind'], { title: string; type: string }> = {
  pmml: { title: 'Save PMML', type: 'PMML' },
  csv: { title: 'Save as CSV', type: 'CSV' },
  html: { title: 'Save report', type: 'Web page' },
  txt: { title: 'Save as text', type: 'Text' },
  json: { title: 'Save as JSON', type: 'JSON' },
};

/** `isInput` tells the files that the open project reads, which an export must not replace. */
export function fileHandlers(
  dialogs: Dialogs,
  grants: Grants,
  settings: Settings,
  isInput: (path: string) => boolean,
): Pick<DesktopHandlers, 'chooseInput' | 'chooseOutput' | 'listExports' | 'showInFolder' | 'copyText'> {
  return {
    // No filter: formats are recognised by content.
    async chooseInput({ purpose, kind }) {
      const path = await dialogs.open({ title: INPUT_TITLES[purpose], kind });
      if (path) grants.allowReading(path);
      return path;
    },
    async chooseOutput({ kind, suggestedName, earlier }) {
      const { title, type } = OUTPUTS[kind];
      const suffix = `.${kind}`;
      const name = earlier && settings.current.exports.includes(earlier) ? earlier : asFileName(suggestedName, suffix);
      const filter = { name: type, extensions: [kind] };
      const path = await dialogs.save({ title, name, suffix, filter });
      if (path && isInput(path)) {
        await dialogs.complain('Nothing was saved.', `${path} is a file that this project uses. Choose another name.`);
        return null;
      }
      if (path) grants.allowWriting(path);
      if (path && kind === 'pmml') settings.addTo('exports', path);
      return path;
    },
    listExports: () => settings.existing('exports'),
    showInFolder({ path }) {
      grants.check({ path });
      shell.showItemInFolder(path);
    },
    copyText: ({ text }) => clipboard.writeText(text),
  };
}
