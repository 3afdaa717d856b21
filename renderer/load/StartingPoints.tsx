import { ArrowRight, FileClock } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import type { Example, RecentProject } from '../../shared/ipc/desktop';
import { Button } from '../components/Button';
import { desktop } from '../desktop';

const MOST_RECENT = 5;

export function StartingPoints(): ReactNode {
  const [examples, setExamples] = useState<Example[]>([]);
  const [recent, setRecent] = useState<RecentProject[]>([]);
  useEffect(() => {
    void desktop.request('listExamples', {}).then(setExamples);
    void desktop.request('listRecent', {}).then(setRecent);
  }, []);

  return (
    <>
      <section className="stack" aria-label="Examples">
        <h2>Or try an example</h2>
        <div className="examples">
          {examples.map(({ id, title, description }) => (
            <button key={id} type="button" className="example" onClick={() => desktop.request('openExample', { id })}>
              <span className="row">
                <strong className="grow">{title}</strong>
                <ArrowRight />
              </span>
              <span className="faint small">{description}</span>
            </button>
          ))}
        </div>
      </section>
      <section aria-label="Recent projects">
        <div className="row">
          <h2 className="grow">Recent projects</h2>
          <Button look="link" onClick={() => desktop.request('openProject', {})}>
            Open a project…
          </Button>
        </div>
        <div className="recent">
          {recent.slice(0, MOST_RECENT).map(({ path, name }) => (
            <button key={path} type="button" className="row" onClick={() => desktop.request('openRecent', { path })}>
              <FileClock className="faint" />
              <strong>{name}</strong>
              <span className="faint small clip">{path}</span>
            </button>
          ))}
          {recent.length === 0 && <p className="faint">Projects that you save will be listed here.</p>}
        </div>
      </section>
    </>
  );
}
