import { ChartBar } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Empty } from '../../components/Empty';
import { Segmented } from '../../components/Segmented';
import { Select } from '../../components/Select';
import { useEngine } from '../../engine/answers';
import type { TabProps } from '../../preview/tabs';
import { Sheet } from '../Sheet';
import { ImportanceCards } from './ImportanceCards';
import { measuresOf, measureTitle } from './measures';

const MOST_SEGMENTS = 5;

export function ImportanceTab({ project, overview }: TabProps): ReactNode {
  const answer = useEngine('importance', { project });
  const [chosen, choose] = useState('');
  const measures = measuresOf(answer.value ?? {});
  const measure = measures.includes(chosen) ? chosen : measures[0];
  const choice = {
    value: measure ?? '',
    options: measures.map((value) => ({ value, label: measureTitle(value, overview.result.labels) })),
    onChange: choose,
  };
  return (
    <>
      {measures.length > 1 && (
        <div className="toolbar">
          {measures.length > MOST_SEGMENTS ? (
            <Select aria-label="Measure" {...choice} />
          ) : (
            <Segmented label="Measure" {...choice} />
          )}
          <p className="faint push">From training, so no treatment changes it.</p>
        </div>
      )}
      <Sheet label="Importance" answer={answer}>
        {(importance) =>
          measure ? (
            <ImportanceCards importance={importance} measure={measure} overview={overview} />
          ) : (
            <Empty icon={ChartBar} title="No importances">
              Modelport measures columns by the splits of trees, or by the coefficients of a weighted sum.
            </Empty>
          )
        }
      </Sheet>
    </>
  );
}
