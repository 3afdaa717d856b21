import type { ReactNode } from 'react';
import { formatCount } from '../text/numbers';
import type { Option } from './Select';

interface SegmentedProps<T> {
  label: string;
  value: T;
  options: readonly (Option<T> & { count?: number })[];
  onChange: (value: T) => void;
}

export function Segmented<T>({ label, value, options, onChange }: SegmentedProps<T>): ReactNode {
  return (
    <div className="segmented" role="group" aria-label={label}>
      {options.map((option) => (
        <button
          key={option.label}
          type="button"
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
        >
          {option.label}
          {option.count !== undefined && <span className="number"> {formatCount(option.count)}</span>}
        </button>
      ))}
    </div>
  );
}
