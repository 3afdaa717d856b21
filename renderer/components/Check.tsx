import { useId } from 'react';
import type { ReactNode } from 'react';

interface CheckProps {
  label: ReactNode;
  hint?: ReactNode;
  checked: boolean;
  disabled?: boolean;
  /** Makes it a radio button of this group. */
  group?: string;
  onChange: (checked: boolean) => void;
}

export function Check({ label, hint, group, onChange, ...rest }: CheckProps): ReactNode {
  const id = useId();
  return (
    <div className="check">
      <input
        id={id}
        type={group ? 'radio' : 'checkbox'}
        name={group}
        aria-describedby={hint ? `${id}-hint` : undefined}
        onChange={(event) => onChange(event.target.checked)}
        {...rest}
      />
      <label htmlFor={id}>{label}</label>
      {hint && (
        <p id={`${id}-hint`} className="hint">
          {hint}
        </p>
      )}
    </div>
  );
}
