// Text that is in a box and not yet in the draft.
import type { Typing } from '../../shared/ipc/desktop';
import { commitBoxes, nameOfBox } from '../components/typed-boxes';
import { desktop } from '../desktop';

const TYPING = '[data-typing="true"]';
const UNAPPLIED = 'dialog[open] [data-unapplied="true"]';

/** Text that is being typed has an undo of its own. */
export function isTyping(): boolean {
  return document.activeElement?.matches(`textarea, dialog input, [type="search"], ${TYPING}`) ?? false;
}

function typingNow(): Typing {
  const boxes = document.querySelectorAll<HTMLInputElement>(`${TYPING}, ${UNAPPLIED} textarea`);
  return Array.from(boxes, (box) => ({ label: nameOfBox(box), text: box.value })).filter(({ text }) => text);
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
    commitBoxes();
    void desktop.request('typingFinished', { unapplied: document.querySelector(`${UNAPPLIED}, ${TYPING}`) !== null });
  });
}
