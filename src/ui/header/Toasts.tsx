import { X } from 'lucide-react';
import { type JSX, useEffect } from 'react';
import { Button } from '../common/Button';
import { saveFile, saveWebPage } from '../handOver';
import { useAppState, useMessages, usePage } from '../page';

const READING_MS = { least: 2500, perCharacter: 55 };

/** A warning stays until it is dismissed, and so does a toast with an offer. Other toasts go by themselves. */
export function Toasts(): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const { dismiss } = page.actions;
  const toast = useAppState((state) => state.toast);
  const warning = useAppState((state) => state.warning);
  const dismissToast = (): void => dismiss('toast');
  useEffect(() => {
    if (!toast || toast.offers) return;
    const timer = setTimeout(
      () => dismiss('toast'),
      READING_MS.least + READING_MS.perCharacter * toast.saying(m).length,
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
          <p>{toast.saying(m)}</p>
          {toast.offers === 'file' && (
            <Button label={m.share.saveFile} onClick={() => saveFile(page).then(dismissToast)} />
          )}
          {toast.offers === 'webPage' && (
            <Button
              label={m.share.saveWebPage}
              onClick={() => {
                dismissToast();
                void saveWebPage(page);
              }}
            />
          )}
          {toast.offers && <Button look="icon" icon={X} label={m.dismiss} onClick={dismissToast} />}
        </div>
      )}
    </div>
  );
}
