// Text that is in a box and not yet in the draft.
import { flushSync } from 'react-dom';
import type { Typing } from '../../shared/ipc/desktop';
import { desktop } from '../desktop';

const TYPING = '[data-typing="true"]';
const UNAPPLIED = 'dialog[open] [data-unapplied="true"]';

/** Text that is being typed has an undo of its own. */
export function isTyping(): boolean {
  return document.activeElement?.matches(`textarea, dialog input, [type="search"], ${TYPING}`) ?? false;
}

/** A box commits when it is left, and a shortcut does not leave it: Save would miss what was just typed. */
export function commitTyping(): void {
  document.querySelector(`${TYPING}:focus`)?.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
}

function typingNow(): Typing {
  const boxes = document.querySelectorAll<HTMLInputElement>(`${TYPING}, ${UNAPPLIED} textarea`);
  return Array.from(boxes, (box) => {
    const names = [box.closest('aside')?.ariaLabel, box.ariaLabel ?? box.labels?.[0]?.textContent];
    return { label: names.filter(Boolean).join(', '), text: box.value };
  }).filter(({ text }) => text);
}

export function followTyping(): void {
  let reported = '[]';
  function report(): void {
    const typing = typingNow();
    if (JSON.stringify(typing) === reported) return;
    reported = JSON.stringify(typing);
    void desktop.request('typingChanged', { typing });
  }
  // React has drawn what an event did by the next task.
  for (const type of ['input', 'focusout', 'keyup', 'click', 'close']) {
    window.addEventListener(type, () => setTimeout(report), true);
  }
  desktop.on('finishTyping', () => {
    flushSync(commitTyping);
    void desktop.request('typingFinished', { unapplied: document.querySelector(`${UNAPPLIED}, ${TYPING}`) !== null });
  });
}
