import { useMemo } from 'react';
import type { ReactNode } from 'react';
import type { DataOptions } from '../../shared/project/data-options';
import type { DataView } from '../../shared/session/views';
import { DataGrid } from '../components/DataGrid';
import { widthFor } from '../components/grid-columns';
import type { GridColumn } from '../components/grid-columns';
import { useData, useDataSize } from '../engine/queries';
import { isNumeric } from '../text/fields';
import { countOf, describeRows } from '../text/numbers';
import { FileHead } from './FileHead';
import { HeaderNotice } from './HeaderNotice';
import { ReadingLinks } from './ReadingLinks';
import { ReadingSettings } from './ReadingSettings';

function gridColumns({ columns, firstRows }: DataView): GridColumn[] {
  const ofData = columns.map(({ name, type, vector }, index) => ({
    width: vector
      ? 640
      : widthFor(name || '(no name)', Math.max(0, ...firstRows.map((row) => row[index]?.length ?? 0))),
    end: !vector && isNumeric(type),
    header: <span className="clip">{name || '(no name)'}</span>,
  }));
  return [{ width: 52, end: true, header: 'Row' }, ...ofData];
}

function FirstRows({ data }: { data: DataView }): ReactNode {
  const columns = useMemo(() => gridColumns(data), [data]);
  const cell = (row: number, column: number): ReactNode =>
    column ? (
      <span className="clip">{data.firstRows[row]![column - 1]}</span>
    ) : (
      <span className="row-number">{row + 1}</span>
    );
  return <DataGrid label="First rows" rowCount={data.firstRows.length} columns={columns} pinned={1} cell={cell} />;
}

export function DataPane({ path, options }: { path: string; options: DataOptions }): ReactNode {
  const { value: data, problem } = useData();
  const size = useDataSize();
  const rows = size.fresh && size.value ? `${describeRows(size.value.rows, size.value.cut)}, ` : '';
  return (
    <section className="data-pane" data-drop="data" aria-label="Dataset">
      <FileHead
        purpose="data"
        path={path}
        found={data && `${data.description} · ${rows}${countOf(data.columns.length, 'column')}`}
        problem={problem}
      >
        <ReadingLinks data={data} options={options} />
      </FileHead>
      <ReadingSettings data={data} options={options} problem={problem} />
      {data && !problem && <HeaderNotice data={data} />}
      {data && !problem && <FirstRows data={data} />}
    </section>
  );
}
