import './project.css';
import { Save } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../components/Button';
import { useStore } from '../store/store';
import { saveProject, useDocument } from './document';

export function ProjectStatus(): ReactNode {
  const { name, path, dirty } = useDocument();
  const hasModel = useStore((state) => state.draft.model !== undefined);
  if (!hasModel && !dirty) return null;
  const status = !hasModel ? 'Needs a model to save' : !path ? 'Not saved yet' : dirty ? 'Unsaved changes' : 'Saved';
  return (
    <section className="project-status row" aria-label="Project">
      <div className="grow">
        <p className="rail-title clip" title={path ?? name}>
          {name}
        </p>
        <p className="rail-summary">{status}</p>
      </div>
      {hasModel && <IconButton icon={Save} label="Save project" onClick={() => saveProject()} />}
    </section>
  );
}
