/** For after the focused control has gone: Tab then goes on from `next`, or else from the step's heading. */
export function keepFocus(next?: HTMLElement | null): void {
  if (document.activeElement === document.body) (next ?? document.querySelector('h1'))?.focus();
}
