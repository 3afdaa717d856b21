import { useId, useState } from 'react';
import type { CSSProperties, MouseEvent, ReactNode } from 'react';

interface PopoverProps {
  label: string;
  /** Draws the button that opens it, which must take these attributes. */
  opener: (attributes: { popoverTarget: string; onClick: (event: MouseEvent) => void }) => ReactNode;
  children: ReactNode;
}

/** Below or above the button, whichever has more room. */
function placeBeside({ currentTarget }: MouseEvent): CSSProperties {
  const { top, bottom, right: end } = currentTarget.getBoundingClientRect();
  const right = Math.max(0, innerWidth - end);
  return top < innerHeight / 2 ? { right, top: bottom + 4 } : { right, bottom: innerHeight - top + 4 };
}

/** The native element closes on Escape or a click outside, and comes next in the order of Tab. */
export function Popover({ label, opener, children }: PopoverProps): ReactNode {
  const id = useId();
  const [place, setPlace] = useState<CSSProperties>();
  return (
    <>
      {opener({ popoverTarget: id, onClick: (event) => setPlace(placeBeside(event)) })}
      <div
        id={id}
        className="popover"
        popover="auto"
        role="group"
        aria-label={label}
        style={place}
        // A row of a table around it would take an arrow key for moving on.
        onKeyDown={(event) => event.stopPropagation()}
      >
        {place && children}
      </div>
    </>
  );
}
