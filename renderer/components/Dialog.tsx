import { useEffect, useId, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from './Button';
import { classes } from './classes';

interface DialogProps {
  title: string;
  about?: ReactNode;
  wide?: boolean;
  /** The main button's label. */
  confirm?: string;
  /** The main button is disabled while this is undefined. */
  onConfirm: (() => void) | undefined;
  onClose: () => void;
  /** At the left of the buttons. */
  footer?: ReactNode;
  children: ReactNode;
}

/** A modal form. The native element traps the focus, closes on Escape and gives the focus back. */
export function Dialog({
  title,
  about,
  wide,
  confirm = 'Apply',
  onConfirm,
  onClose,
  footer,
  children,
}: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const [edited, setEdited] = useState(false);
  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
  }, []);

  return (
    <dialog ref={dialog} className={classes('dialog', wide && 'wide')} aria-labelledby={titleId} onClose={onClose}>
      <form method="dialog" data-unapplied={edited} onInput={() => setEdited(true)} onSubmit={onConfirm}>
        <div className="dialog-head">
          <h2 id={titleId}>{title}</h2>
          {about && <p className="soft">{about}</p>}
        </div>
        <div className="dialog-body stack">{children}</div>
        <div className="dialog-foot row">
          {footer}
          <Button className="push" onClick={() => dialog.current?.close()}>
            Cancel
          </Button>
          <Button look="primary" type="submit" disabled={!onConfirm}>
            {confirm}
          </Button>
        </div>
      </form>
    </dialog>
  );
}
