import { X } from 'lucide-react';
import { type JSX, useEffect } from 'react';
import type { ToastAction } from '../../state/state';
import { Button } from '../common/Button';
import { saveFile, saveWebPage } from '../sharing/copyAndSave';
import { useAppState, useMessages, usePage } from '../page';

const READING_MS = { least: 2500, perCharacter: 55, forAction: 6000 };

/** A warning stays until it is dismissed. A toast disappears after its reading time, unless it has the focus. */
export function Toasts(): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const { dismiss } = page.actions;
  const toast = useAppState((state) => state.toast);
  const warning = useAppState((state) => state.warning);
  const dismissToast = (): void => dismiss('toast');
  // Saving may show a toast of its own, so this one is dismissed first.
  const run = (chosen: ToastAction): void => {
    dismissToast();
    void { saveFile, saveWebPage }[chosen](page);
  };
  const action = toast?.action;
  useEffect(() => {
    if (!toast) return;
    const { least, perCharacter, forAction } = READING_MS;
    const timer = setTimeout(
      () => document.activeElement?.closest('.toast') ?? dismiss('toast'),
      least + perCharacter * toast.message(m).length + (toast.action ? forAction : 0),
    );
    return () => clearTimeout(timer);
  }, [toast, m, dismiss]);
  return (
    <div className="toasts stack" aria-live="polite">
      {warning && (
        <div className="toast title-row">
          <p>{warning(m)}</p>
          <Button look="icon" icon={X} label={m.dismiss} onClick={() => dismiss('warning')} />
        </div>
      )}
      {toast && (
        <div className="toast title-row">
          <p>{toast.message(m)}</p>
          {action && <Button label={m.share[action]} onClick={() => run(action)} />}
          {action && <Button look="icon" icon={X} label={m.dismiss} onClick={dismissToast} />}
        </div>
      )}
    </div>
  );
}
