import './findings.css';
import { Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Finding } from '../../../shared/inspect/findings/finding';
import { inWindowWords } from '../../text/controls';
import { countOf, formatCount } from '../../text/numbers';

interface FindingProps {
  finding: Finding;
  /** How many of its fields to list. */
  most: number;
  children?: ReactNode;
}

export function FindingText({ finding, most, children }: FindingProps): ReactNode {
  const { severity, title, message, details, rows } = finding;
  const Icon = severity === 'warning' ? TriangleAlert : Info;
  return (
    <section className={`finding ${severity}`} aria-label={title}>
      <div className="finding-head">
        <Icon role="img" aria-hidden={false} aria-label={severity} />
        <h3 className="grow">{title}</h3>
        {rows !== undefined && <span className="faint small number">{countOf(rows, 'row')}</span>}
      </div>
      <p className="soft">{inWindowWords(message)}</p>
      {details.length > 0 && (
        <ul className="finding-fields small">
          {details.slice(0, most).map(({ field, rows: count, values }) => (
            <li key={field}>
              <span className="grow">
                {field} <span className="faint">{values?.map((value) => `“${value}”`).join(', ')}</span>
              </span>
              {count !== undefined && <span className="faint number">{countOf(count, 'row')}</span>}
            </li>
          ))}
          {details.length > most && <li className="faint">and {formatCount(details.length - most)} more</li>}
        </ul>
      )}
      {children}
    </section>
  );
}
