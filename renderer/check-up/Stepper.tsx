import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../components/Button';
import { NumberInput } from '../components/TextInput';
import { formatCount } from '../text/numbers';

interface StepperProps {
  noun: string;
  /** From 0. It is shown from 1. */
  index: number;
  count: number;
  onChange: (index: number) => void;
}

export function Stepper({ noun, index, count, onChange }: StepperProps): ReactNode {
  const go = (to: number): void => onChange(Math.max(0, Math.min(count - 1, to)));
  return (
    <div className="stepper row">
      <span className="soft">{noun}</span>
      <NumberInput aria-label={noun} value={index + 1} onCommit={(number = 1) => go(Math.round(number) - 1)} />
      <span className="faint number">of {formatCount(count)}</span>
      <span>
        <IconButton
          icon={ChevronLeft}
          label={`Previous ${noun.toLowerCase()}`}
          disabled={index <= 0}
          onClick={() => go(index - 1)}
        />
        <IconButton
          icon={ChevronRight}
          label={`Next ${noun.toLowerCase()}`}
          disabled={index >= count - 1}
          onClick={() => go(index + 1)}
        />
      </span>
    </div>
  );
}
