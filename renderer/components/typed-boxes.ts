// The boxes that hold text which is not in the draft, so that none of it is lost without a word.
import { flushSync } from 'react-dom';
import { create } from 'zustand';

export interface TypedBox {
  element: HTMLInputElement;
  /** False if the text is refused. */
  commit(): boolean;
  discard(): void;
}

export const typedBoxes = new Set<TypedBox>();

/** Applies what is typed, and returns a box that refuses its text, if one does. */
export function commitBoxes(): HTMLInputElement | undefined {
  return [...typedBoxes].filter((box) => !flushSync(box.commit))[0]?.element;
}

export function nameOfBox(box: HTMLInputElement): string {
  return [box.closest('aside')?.ariaLabel, box.ariaLabel ?? box.labels?.[0]?.textContent].filter(Boolean).join(', ');
}

export interface LostText {
  name: string;
  text: string;
  fault: string | undefined;
}

/** What was in boxes that left the window before their text was applied. */
export const useLostTexts = create<LostText[]>()(() => []);

export function forgetLostText(name: string): void {
  useLostTexts.setState((all) => all.filter((lost) => lost.name !== name), true);
}

export function noteLostText(lost: LostText): void {
  forgetLostText(lost.name);
  useLostTexts.setState((all) => [...all, lost], true);
}

/** For when the project that it was typed for is closed, which has asked first. */
export function discardTyping(): void {
  for (const box of [...typedBoxes]) flushSync(box.discard);
  useLostTexts.setState([], true);
}
