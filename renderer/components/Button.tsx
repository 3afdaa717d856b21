import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes';

interface ButtonProps extends ComponentProps<'button'> {
  look?: 'primary' | 'quiet' | 'link';
  icon?: LucideIcon;
  /** Out of use while its work runs. Unlike a disabled button, it keeps the focus. */
  busy?: boolean;
}

export function Button({ look, icon: Icon, busy, onClick, className, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={classes('button', look, className)}
      aria-disabled={busy || undefined}
      onClick={busy ? undefined : onClick}
      {...rest}
    >
      {Icon && <Icon />}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  className,
  ...rest
}: ButtonProps & { icon: LucideIcon; label: string }): ReactNode {
  return <Button look="quiet" className={classes('icon-only', className)} aria-label={label} title={label} {...rest} />;
}
