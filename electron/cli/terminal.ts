import type { Watch } from '../../shared/progress';

/** Where a command speaks. Results go to `print`; counts, warnings and problems to `tell`. */
export interface Terminal extends Watch {
  print(text: string): void;
  tell(text: string): void;
}

export function warn(terminal: Terminal, warnings: string[]): void {
  for (const warning of warnings) terminal.tell(`Warning: ${warning}`);
}
