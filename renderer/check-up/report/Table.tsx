import type { ReactNode } from 'react';
import { Titles } from '../charts/Titles';

export function Table({ titles, rows }: { titles: string[]; rows: ReactNode[][] }): ReactNode {
  return (
    <table className="ledger words">
      <Titles titles={titles} />
      <tbody>
        {rows.map((cells, line) => (
          <tr key={line}>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
