import { type JSX, type ReactNode, useEffect, useState } from 'react';
import { ErrorBoundary, useErrorBoundary } from 'react-error-boundary';
import type { Messages } from '../../messages/messages';
import { useDraft, useMessages } from '../page';
import { Button } from './Button';
import { LoadFailure, importAgainIfNeeded } from './onDemand';

interface Props {
  name: keyof Messages['parts']['names'];
  /** The part's own class, so that the notice takes its place. */
  className?: string;
  /** For a part that has no place of its own to stay in. */
  onGiveUp?(): void;
  children: ReactNode;
}

/** A part of the page that fails alone, says so and can be tried again. Another document tries it by itself. */
export function Part({ name, className = '', onGiveUp, children }: Props): JSX.Element {
  const m = useMessages();
  const documentId = useDraft((draft) => draft.id);
  return (
    <ErrorBoundary
      resetKeys={[documentId]}
      fallbackRender={({ error, resetErrorBoundary }) => (
        <div className={`failed-part ${className}`}>
          <p role="alert">
            {m.parts[error instanceof LoadFailure ? 'notLoaded' : 'broken'](m.parts.names[name])}
          </p>
          <div className="button-row">
            <Button label={m.river.tryAgain} onClick={() => resetErrorBoundary()} />
            {onGiveUp && <Button label={m.close} onClick={onGiveUp} />}
          </div>
        </div>
      )}
    >
      {children}
    </ErrorBoundary>
  );
}

/** Gives the module once it is there; a failure goes to the nearest `Part`. Unlike `lazy`, it can be tried again. */
export function useOnDemand<Module>(load: () => Promise<Module>): Module | undefined {
  const [module, setModule] = useState<Module>();
  const { showBoundary } = useErrorBoundary();
  useEffect(() => void importAgainIfNeeded(load).then(setModule, showBoundary), [load, showBoundary]);
  return module;
}
