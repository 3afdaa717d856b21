import type { ReactNode } from 'react';
import { classes } from '../../components/classes';

interface CardProps {
  title: string;
  about?: ReactNode;
  /** For a chart that draws "as trained" too: the marks that its key shows. */
  compared?: false | 'lines' | 'dots' | 'bars';
  /** Stands beside two other cards. */
  tall?: boolean;
  /** Stands beside the title. */
  control?: ReactNode;
  children: ReactNode;
}

export function Card({ title, about, compared, tall, control, children }: CardProps): ReactNode {
  return (
    <section className={classes('card', tall && 'tall')} aria-label={title}>
      <div className="row">
        <h2 className="grow">{title}</h2>
        {control}
        {compared && (
          <span className={`chart-key small soft key-${compared}`}>
            <i className="key-chosen" /> With treatments <i className="key-trained" /> As trained
          </span>
        )}
      </div>
      {about && <p className="faint small">{about}</p>}
      {children}
    </section>
  );
}
