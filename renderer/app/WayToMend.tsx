// The app opens no web pages, so a message links to the place in the window that mends it.
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Problem } from '../../shared/problem';
import { Button } from '../components/Button';
import { fieldId } from '../store/list-state';
import { goTo, showField, useStore } from '../store/store';
import { wayOf } from '../text/controls';
import type { Way } from '../text/controls';
import { capitalise } from '../text/words';

function follow({ step, control }: Way): void {
  flushSync(() => goTo(step));
  const label = [...document.querySelectorAll('main label')].find(({ textContent }) => textContent === control);
  (label as HTMLLabelElement | undefined)?.control?.focus();
}

type Pointers = Pick<Problem, 'remedy' | 'place' | 'choice' | 'file'>;

/** Nothing, where the analyst is there already. */
export function WayToMend({ remedy, place, choice, file }: Pointers): ReactNode {
  const here = useStore((state) => state.step);
  const open = useStore((state) => (state.step === 'columns' ? state.columnList : state.treatmentList).open);
  const isInput = useStore(({ draft }) => !!file && [draft.model?.path, draft.data?.path].includes(file));
  if (choice) {
    const { field, step } = choice;
    if (here === step && open === fieldId(field)) return null;
    return (
      <Button onClick={() => showField(step, field)}>
        {here === step ? 'Show the column' : `Show in ${capitalise(step)}`}
      </Button>
    );
  }
  const way: Way | undefined = wayOf(remedy, place) ?? (isInput ? { step: 'load' } : undefined);
  if (!way || (way.step === here && !way.control)) return null;
  return <Button onClick={() => follow(way)}>Go to {way.control ? `“${way.control}”` : capitalise(way.step)}</Button>;
}
