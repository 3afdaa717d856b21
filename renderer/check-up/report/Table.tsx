import type { ReactNode } from 'react';

export function Table({ titles, rows }: { titles: string[]; rows: ReactNode[][] }): ReactNode {
  return (
    <table className="ledger words">
      <thead>
        <tr>
          {titles.map((title) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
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
