import { ChevronDown } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes';

export interface Option<T> {
  value: T;
  label: string;
  disabled?: boolean;
}

export interface SelectProps<T> extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  value: T;
  options: readonly Option<T>[];
  onChange: (value: T) => void;
  /** Shown while `value` is none of the options. */
  placeholder?: string;
}

/** A native select over values of any type, `undefined` included. */
export function Select<const T>({
  value,
  options,
  onChange,
  placeholder,
  className,
  ...rest
}: SelectProps<T>): ReactNode {
  const chosen = options.findIndex((option) => option.value === value);
  return (
    <span className={classes('select', className)}>
      <select value={chosen} onChange={(event) => onChange(options[Number(event.target.value)]!.value)} {...rest}>
        {chosen < 0 && (
          <option value={-1} disabled hidden>
            {placeholder}
          </option>
        )}
        {options.map(({ label, disabled }, index) => (
          <option key={index} value={index} disabled={disabled}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown />
    </span>
  );
}

/** Options that are shown as they are spelled. */
export function plainOptions<T extends string | number | boolean>(values: readonly T[]): Option<T>[] {
  return values.map((value) => ({ value, label: String(value) }));
}
