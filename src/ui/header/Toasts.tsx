import { X } from 'lucide-react';
import { type JSX, useEffect } from 'react';
import { Button } from '../common/Button';
import { saveFile, saveWebPage } from '../sharing/copyAndSave';
import { useAppState, useMessages, usePage } from '../page';

const READING_MS = { least: 2500, perCharacter: 55, toConsiderOffer: 6000 };

/** A warning stays until it is dismissed. A toast goes by itself, unless the keyboard is on its offer. */
export function Toasts(): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const { dismiss } = page.actions;
  const toast = useAppState((state) => state.toast);
  const warning = useAppState((state) => state.warning);
  const dismissToast = (): void => dismiss('toast');
  // Saving may bring a toast of its own, so this one goes first.
  const take = (offer: (from: typeof page) => Promise<void>): void => {
    dismissToast();
    void offer(page);
  };
  useEffect(() => {
    if (!toast) return;
    const { least, perCharacter, toConsiderOffer } = READING_MS;
    const timer = setTimeout(
      () => document.activeElement?.closest('.toast') ?? dismiss('toast'),
      least + perCharacter * toast.message(m).length + (toast.action ? toConsiderOffer : 0),
    );
    return () => clearTimeout(timer);
  }, [toast, m, dismiss]);
  return (
    <div className="toasts" aria-live="polite">
      {warning && (
        <div className="toast">
          <p>{warning(m)}</p>
          <Button look="icon" icon={X} label={m.dismiss} onClick={() => dismiss('warning')} />
        </div>
      )}
      {toast && (
        <div className="toast">
          <p>{toast.message(m)}</p>
          {toast.action === 'file' && <Button label={m.share.saveFile} onClick={() => take(saveFile)} />}
          {toast.action === 'webPage' && (
            <Button label={m.share.saveWebPage} onClick={() => take(saveWebPage)} />
          )}
          {toast.action && <Button look="icon" icon={X} label={m.dismiss} onClick={dismissToast} />}
        </div>
      )}
    </div>
  );
}
