import type { Watch } from '../../shared/progress';

/** Where a command speaks. Results go to `print`; counts, warnings and problems to `tell`. */
export interface Terminal extends Watch {
  print(text: string): void;
  tell(text: string): void;
}
