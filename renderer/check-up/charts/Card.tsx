import type { ReactNode } from 'react';

interface CardProps {
  title: string;
  about?: ReactNode;
  /** Adds the key to a chart that draws "as trained" too. */
  compared?: boolean;
  children: ReactNode;
}

export function Card({ title, about, compared, children }: CardProps): ReactNode {
  return (
    <section className="card" aria-label={title}>
      <div className="row">
        <h2 className="grow">{title}</h2>
        {compared && (
          <span className="chart-key small soft">
            <i className="key-chosen" /> With treatments <i className="key-trained" /> As trained
          </span>
        )}
      </div>
      {about && <p className="faint small">{about}</p>}
      {children}
    </section>
  );
}
