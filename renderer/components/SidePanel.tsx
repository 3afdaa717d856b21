import type { ReactNode } from 'react';

interface PanelProps {
  title: string;
  /** At the right of the title. */
  extra?: ReactNode;
  children: ReactNode;
}

export function SidePanel({ title, extra, children }: PanelProps): ReactNode {
  return (
    <aside className="side-panel" aria-label={title} tabIndex={0}>
      <div className="side-panel-head row">
        <h2 className="clip grow" title={title}>
          {title}
        </h2>
        {extra}
      </div>
      {children}
    </aside>
  );
}

export function Section({ title, extra, children }: PanelProps): ReactNode {
  return (
    <div className="section" role="group" aria-label={title}>
      <div className="row">
        <h3 className="grow">{title}</h3>
        {extra}
      </div>
      {children}
    </div>
  );
}

/** Names and values in two columns. Entries without a value are left out. */
export function Facts({ entries }: { entries: [name: string, value: ReactNode][] }): ReactNode {
  const known = entries.filter(([, value]) => value !== undefined);
  return (
    <dl className="facts">
      {known.flatMap(([name, value], at) => [<dt key={`t${at}`}>{name}</dt>, <dd key={`d${at}`}>{value}</dd>])}
    </dl>
  );
}
