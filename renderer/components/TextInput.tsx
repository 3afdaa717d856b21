import { useLayoutEffect, useRef, useState } from 'react';
import type { ComponentProps, KeyboardEvent, ReactNode } from 'react';
import { classes } from './classes';
import { forgetLostText, nameOfBox, noteLostText, typedBoxes } from './typed-boxes';
import type { LostText } from './typed-boxes';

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
  const input = useRef<HTMLInputElement>(null);
  /** What would be lost if the box went now. A commit can itself take the box away, before it is drawn again. */
  const atStake = useRef<LostText>(undefined);

  function type(text: string): void {
    setTyped(text);
    atStake.current = text === value ? undefined : { name: nameOfBox(input.current!), text, fault: fault?.(text) };
  }

  function discard(): void {
    atStake.current = undefined;
    setTyped(undefined);
    setComplaint(undefined);
  }

  function commit(): boolean {
    if (typed === undefined) return true;
    const found = fault?.(typed);
    setComplaint(found);
    if (found) return false;
    discard();
    forgetLostText(nameOfBox(input.current!));
    if (typed !== value) onCommit(typed);
    return true;
  }

  useLayoutEffect(() => {
    if (typed === undefined) return;
    const box = { element: input.current!, commit, discard };
    typedBoxes.add(box);
    return () => void typedBoxes.delete(box);
  });
  useLayoutEffect(() => () => atStake.current && noteLostText(atStake.current), []);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') commit();
    if (event.key !== 'Escape' || typed === undefined) return;
    event.preventDefault();
    discard();
  }

  return (
    <>
      <input
        ref={input}
        className={classes('input', className)}
        spellCheck={false}
        value={typed ?? value}
        aria-invalid={complaint !== undefined}
        data-typing={typed !== undefined}
        onChange={(event) => type(event.target.value)}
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
    // A comma marks thousands for some and decimals for others, so it is not guessed at.
    if (text.includes(',')) return `Write it with no comma, such as 1000${whole ? '' : ' or 1.5'}.`;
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
