import { useState } from 'react';
import type { ComponentProps, KeyboardEvent, ReactNode } from 'react';
import { classes } from './classes';

type InputProps = Omit<ComponentProps<'input'>, 'value' | 'onChange'>;

interface TextInputProps extends InputProps {
  value: string;
  onCommit: (text: string) => void;
  /** Says what is wrong with a text, which is then not committed. */
  fault?: (text: string) => string | undefined;
}

/** Commits on Enter or on leaving, and only if something was typed, so one edit is one step of undo. */
export function TextInput({ value, onCommit, fault, className, ...rest }: TextInputProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const [complaint, setComplaint] = useState<string>();

  function discard(): void {
    setTyped(undefined);
    setComplaint(undefined);
  }

  function commit(): void {
    if (typed === undefined) return;
    const found = fault?.(typed);
    if (found) return setComplaint(found);
    if (typed !== value) onCommit(typed);
    discard();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') commit();
    if (event.key === 'Escape') discard();
  }

  return (
    <>
      <input
        className={classes('input', className)}
        spellCheck={false}
        value={typed ?? value}
        aria-invalid={complaint !== undefined}
        data-typing={typed !== undefined}
        onChange={(event) => setTyped(event.target.value)}
        onBlur={commit}
        onKeyDown={onKeyDown}
        {...rest}
      />
      {complaint && (
        <p role="alert" className="hint bad">
          {complaint}
        </p>
      )}
    </>
  );
}

interface NumberInputProps extends InputProps {
  value: number | null | undefined;
  /** An empty box commits `undefined`. */
  onCommit: (value: number | undefined) => void;
  whole?: boolean;
  least?: number | null;
  most?: number | null;
}

export function NumberInput({ value, onCommit, whole, least, most, ...rest }: NumberInputProps): ReactNode {
  function fault(text: string): string | undefined {
    if (!text.trim()) return undefined;
    const number = Number(text);
    if (!Number.isFinite(number)) return 'Type a number, such as 12 or -0.5.';
    if (whole && !Number.isSafeInteger(number)) return 'Type a whole number.';
    if (number < (least ?? -Infinity)) return `It must be ${least} or more.`;
    return number > (most ?? Infinity) ? `It must be ${most} or less.` : undefined;
  }
  return (
    <TextInput
      className="number"
      inputMode="decimal"
      value={String(value ?? '')}
      fault={fault}
      onCommit={(text) => onCommit(text.trim() ? Number(text) : undefined)}
      {...rest}
    />
  );
}
