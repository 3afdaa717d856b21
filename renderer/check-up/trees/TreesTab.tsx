import { Network } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { TreeView } from '../../../shared/session/check-up/views';
import { Button } from '../../components/Button';
import { Empty } from '../../components/Empty';
import { SaveNotice } from '../../components/SaveNotice';
import type { Saved } from '../../components/SaveNotice';
import { desktop } from '../../desktop';
import { problemOf, run, useRunning } from '../../engine/activities';
import { useEngine } from '../../engine/answers';
import { useImpact } from '../../engine/queries';
import type { TabProps } from '../../preview/tabs';
import { selectRow, selectTree, useStore } from '../../store/store';
import { countOf } from '../../text/numbers';
import { fileStem } from '../../text/paths';
import { Sheet } from '../Sheet';
import { Stepper } from '../Stepper';
import { TreePicture } from './TreePicture';

function caption({ nodes, outputs, path, rejected }: TreeView): string {
  const leaves = countOf(nodes.filter(({ values }) => values).length, 'leaf', 'leaves');
  const way = rejected ? ' The row is rejected, so it takes no path.' : path ? ' The row’s path is lit.' : '';
  return `${leaves}, adding to ${outputs.join(' · ')}.${way} Choose a box to open or close its branches.`;
}

export function TreesTab({ project }: TabProps): ReactNode {
  const index = useStore((state) => state.currentTree);
  const row = useStore((state) => state.currentRow) ?? 0;
  const rows = useImpact().value?.rows;
  const answer = useEngine('tree', { project, index, row: rows ? row : undefined });
  const count = answer.value?.count;
  const saving = useRunning('saveTrees');
  const [saved, setSaved] = useState<Saved>();

  async function save(format: 'txt' | 'json'): Promise<void> {
    const suggestedName = `${fileStem(project.model.path).slice(0, 100)}-trees.${format}`;
    const out = await desktop.request('chooseOutput', { kind: format, suggestedName });
    if (!out) return;
    const outcome = await run('saveTrees', { project, out, format });
    if (outcome.status !== 'cancelled') setSaved({ out, problem: problemOf(outcome) });
  }

  return (
    <>
      {!!count && (
        <div className="toolbar">
          <Stepper noun="Tree" index={Math.min(index, count - 1)} count={count} onChange={selectTree} />
          {!!rows && <Stepper noun="Row" index={Math.min(row, rows - 1)} count={rows} onChange={selectRow} />}
          <Button className="push" disabled={saving} onClick={() => save('txt')}>
            Save as text…
          </Button>
          <Button disabled={saving} onClick={() => save('json')}>
            Save as JSON…
          </Button>
        </div>
      )}
      {saved && (
        <div className="banners">
          <SaveNotice saved={saved} onDismiss={() => setSaved(undefined)} />
        </div>
      )}
      <Sheet label="Tree picture" answer={answer}>
        {(tree) =>
          tree.count ? (
            <TreePicture key={tree.index} tree={tree} />
          ) : (
            <Empty icon={Network} title="No trees">
              This model is not made of trees.
            </Empty>
          )
        }
      </Sheet>
      {!!count && (
        <p className="rows-footer row">
          <span className="clip">{caption(answer.value!)}</span>
        </p>
      )}
    </>
  );
}
