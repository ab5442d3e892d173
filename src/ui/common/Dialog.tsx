import { X } from 'lucide-react';
import { type JSX, type ReactNode, useEffect, useId, useRef } from 'react';
import { useMessages, usePage } from '../page';
import { Button } from './Button';

export function Dialog({ title, children }: { title: string; children: ReactNode }): JSX.Element {
  const m = useMessages();
  const { panels } = usePage();
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      onClose={() => panels.setState({ dialog: undefined, uncopied: undefined })}
      onClick={(event) => event.target === dialog.current && closeDialog()}
    >
      <div className="dialog-body">
        <div className="title-row">
          <h2 id={titleId}>{title}</h2>
          <Button look="icon" icon={X} label={m.close} onClick={closeDialog} />
        </div>
        {children}
      </div>
    </dialog>
  );
}

/** Closes the dialog through the browser, which gives the focus back. Unmounting it would not. */
export function closeDialog(): void {
  document.querySelector('dialog')?.close();
}
