import { useState } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import type { Explanation, Reason } from '../../../shared/session/check-up/views';
import { Button } from '../../components/Button';
import { classes } from '../../components/classes';
import { TextInput } from '../../components/TextInput';
import { formatValue } from '../../text/fields';
import { formatFigure, formatSigned } from '../../text/numbers';
import { Chart } from '../charts/Chart';
import { Titles } from '../charts/Titles';
import { LINE_HEIGHT, waterfallPlot } from './waterfall';

const FIRST_SHOWN = 10;

function treatedValue({ cell }: Reason): ReactNode {
  if (!cell) return null;
  const text = cell.rejects ? 'rejects the row' : cell.treated === null ? 'missing' : formatValue(cell.treated);
  return <span className={classes('clip', cell.condition && `treated ${cell.condition}`)}>{text}</span>;
}

function modelInput({ name, inputs }: Reason): string {
  const described = inputs.map(({ label, value, level }) => {
    const text = value === null ? 'missing' : level === undefined ? formatValue(value) : `code ${value}, ${level}`;
    return label === name ? text : `${label}: ${text}`;
  });
  return described.join('; ') || '–';
}

interface ReasonsProps {
  explanation: Explanation;
  /** What the contributions add up to. */
  quantity: string;
  onEdit: (field: string, text: string) => void;
}

/** Each field's way from its cell to the model, beside the waterfall of the contributions. */
export function Reasons({ explanation: { reasons, sum }, quantity, onEdit }: ReasonsProps): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll || !sum || reasons.length <= FIRST_SHOWN + 1 ? reasons : reasons.slice(0, FIRST_SHOWN);
  const amounts = shown.map(({ contribution = 0 }) => contribution);
  const rest = sum ? sum.total - amounts.reduce((total, amount) => total + amount, sum.base) : 0;
  const size = Math.max(...[...amounts, sum?.base ?? 0, sum?.total ?? 0].map(Math.abs));
  const hasRest = shown.length < reasons.length || Math.abs(rest) > size * 1e-9;
  const summary = (name: ReactNode, amount: string): ReactNode => (
    <tr className="why-summary">
      <th scope="row" colSpan={4}>
        {name}
      </th>
      <td>{amount}</td>
    </tr>
  );
  const others = (
    <Button look="link" onClick={() => setShowsAll(true)}>
      Show the other columns
    </Button>
  );

  return (
    <div className="why" style={{ '--line-height': `${LINE_HEIGHT}px` } as CSSProperties}>
      <table className="ledger">
        <Titles titles={['Column', 'Raw cell', 'Treated', 'Model input', 'Contribution']} />
        <tbody>
          {sum && summary('Base value', formatFigure(sum.base, size))}
          {shown.map((reason) => (
            <tr key={reason.name}>
              <th scope="row" title={reason.name}>
                {reason.name}
              </th>
              <td>
                {reason.cell && (
                  <TextInput
                    aria-label={`Value of ${reason.name}`}
                    className={classes(reason.cell.edited && 'edited')}
                    placeholder="empty"
                    value={reason.cell.text ?? ''}
                    onCommit={(text) => onEdit(reason.name, text)}
                  />
                )}
              </td>
              <td>{treatedValue(reason)}</td>
              <td className="soft" title={modelInput(reason)}>
                {modelInput(reason)}
              </td>
              <td>{reason.contribution === undefined ? '–' : formatSigned(reason.contribution, size)}</td>
            </tr>
          ))}
          {hasRest && summary(showsAll ? 'All other columns' : others, formatSigned(rest, size))}
          {sum && summary(quantity, formatFigure(sum.total, size))}
        </tbody>
      </table>
      {sum && (
        <Chart
          label={`Waterfall from the base value ${formatFigure(sum.base)} to ${formatFigure(sum.total)}`}
          options={() => waterfallPlot(sum.base, hasRest ? [...amounts, rest] : amounts)}
        />
      )}
    </div>
  );
}
