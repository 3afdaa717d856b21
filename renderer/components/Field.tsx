import { useId } from 'react';
import type { ComponentProps, ReactNode } from 'react';
import { Select } from './Select';
import type { SelectProps } from './Select';
import { NumberInput, TextInput } from './TextInput';

interface FieldProps {
  label: string;
  hint?: ReactNode;
  /** Gets the attributes that tie the control to its label and hint. */
  children: (control: { id: string; 'aria-describedby'?: string }) => ReactNode;
}

type Labelled = Omit<FieldProps, 'children'>;

export function Field({ label, hint, children }: FieldProps): ReactNode {
  const id = useId();
  const hintId = hint ? `${id}-hint` : undefined;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': hintId })}
      {hint && (
        <p id={hintId} className="hint">
          {hint}
        </p>
      )}
    </div>
  );
}

export function SelectField<const T>({ label, hint, ...rest }: Labelled & SelectProps<T>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => <Select {...control} {...rest} />}
    </Field>
  );
}

export function NumberField({ label, hint, ...rest }: Labelled & ComponentProps<typeof NumberInput>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => <NumberInput {...control} {...rest} />}
    </Field>
  );
}

export function TextField({ label, hint, ...rest }: Labelled & ComponentProps<typeof TextInput>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => <TextInput {...control} {...rest} />}
    </Field>
  );
}
