import { X } from 'lucide-react';
import { type JSX, useEffect } from 'react';
import { store } from '../../state/store';
import { Button } from '../common/Button';
import { saveFile } from '../handOver';
import { useAppState, useMessages } from '../hooks';

const READING_MS = { least: 2500, perCharacter: 55 };

/** A warning stays until it is dismissed, and so does a toast with an offer. Other toasts go by themselves. */
export function Toasts(): JSX.Element {
  const m = useMessages();
  const toast = useAppState((state) => state.toast);
  const warning = useAppState((state) => state.warning);
  const dismissToast = (): void => store.setState({ toast: undefined });
  useEffect(() => {
    if (!toast || toast.offersFile) return;
    const timer = setTimeout(
      dismissToast,
      READING_MS.least + READING_MS.perCharacter * toast.saying(m).length,
    );
    return () => clearTimeout(timer);
  }, [toast, m]);
  return (
    <div className="toasts" aria-live="polite">
      {warning && (
        <div className="toast">
          <p>{warning(m)}</p>
          <Button
            look="icon"
            icon={X}
            label={m.dismiss}
            onClick={() => store.setState({ warning: undefined })}
          />
        </div>
      )}
      {toast && (
        <div className="toast">
          <p>{toast.saying(m)}</p>
          {toast.offersFile && (
            <Button label={m.share.saveFile} onClick={() => saveFile().then(dismissToast)} />
          )}
          {toast.offersFile && <Button look="icon" icon={X} label={m.dismiss} onClick={dismissToast} />}
        </div>
      )}
    </div>
  );
}
