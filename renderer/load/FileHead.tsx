import { FileUp, FolderOpen, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../shared/problem';
import { chooseFile } from '../choices/files';
import { Button, IconButton } from '../components/Button';
import { ProblemNotice } from '../components/Notice';
import { retry } from '../engine/answers';
import { useIsLost } from '../project/document';
import { edit } from '../store/store';
import { fileName } from '../text/paths';
import { INPUTS } from './DropZone';

interface FileHeadProps {
  purpose: keyof typeof INPUTS;
  path: string;
  /** What was found in the file, once it has been read. */
  found?: string;
  problem?: Problem;
  /** Beside what was found. */
  children?: ReactNode;
}

export function FileHead({ purpose, path, found, problem, children }: FileHeadProps): ReactNode {
  const { Icon, title, noun } = INPUTS[purpose];
  const lost = useIsLost(path);
  return (
    <div className="file-head">
      <div className="row">
        <span className="file-icon">
          <Icon />
        </span>
        <div className="grow">
          <h2 className="faint small">{title}</h2>
          <p className="file-name clip" title={path}>
            {fileName(path)}
          </p>
        </div>
        <span className="file-actions">
          <IconButton icon={FileUp} label={`Choose another ${noun} file`} onClick={() => chooseFile(purpose)} />
          <IconButton
            icon={FolderOpen}
            label={`Choose another ${noun} folder`}
            onClick={() => chooseFile(purpose, 'folder')}
          />
          <IconButton
            icon={X}
            label={`Remove the ${noun}`}
            onClick={() => edit((draft) => ({ ...draft, [purpose]: undefined }))}
          />
        </span>
      </div>
      {problem && !lost ? (
        <>
          <ProblemNotice problem={{ ...problem, file: undefined }} />
          <div className="row">
            <Button onClick={() => chooseFile(purpose)}>Choose another…</Button>
            <Button onClick={retry}>Try again</Button>
            <span className="grow" />
            {children}
          </div>
        </>
      ) : (
        <div className="row">
          <p className="soft grow">{lost ? 'Not found.' : (found ?? 'Reading…')}</p>
          {children}
        </div>
      )}
    </div>
  );
}
