import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes';

interface ButtonProps extends ComponentProps<'button'> {
  look?: 'primary' | 'quiet' | 'link';
  icon?: LucideIcon;
}

export function Button({ look, icon: Icon, className, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className={classes('button', look, className)} {...rest}>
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
