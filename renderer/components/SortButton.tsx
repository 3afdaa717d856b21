import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';

export type SortOrder = 'ascending' | 'descending';

interface SortButtonProps {
  label: string;
  order: SortOrder | undefined;
  onClick: () => void;
}

export function SortButton({ label, order, onClick }: SortButtonProps): ReactNode {
  return (
    <button type="button" className="sort" title={`Sort by ${label}`} onClick={onClick}>
      <span className="clip">{label}</span>
      {order && (order === 'ascending' ? <ArrowUp /> : <ArrowDown />)}
    </button>
  );
}
