import { type JSX, type ReactNode, useEffect, useState } from 'react';
import { ErrorBoundary, type FallbackProps, useErrorBoundary } from 'react-error-boundary';
import { LoadFailure, importAgainIfNeeded } from '../../formats/onDemand';
import type { Messages } from '../../messages/messages';
import { useDraft, useMessages } from '../page';
import { Button } from './Button';

interface Props {
  name: keyof Messages['parts']['names'];
  /** The part's own class, so that the failure notice takes its place in the layout. */
  className?: string;
  /** Adds a Close button to the notice, for a part that floats over the page. */
  onGiveUp?(): void;
  onFailing?(isFailing: boolean): void;
  children: ReactNode;
}

/**
 * An error boundary: if this part of the page fails, it shows a notice with `Try again` and the rest keeps working.
 * Opening another document retries it too.
 */
export function Part({ children, ...props }: Props): JSX.Element {
  const documentId = useDraft((draft) => draft.id);
  return (
    <ErrorBoundary resetKeys={[documentId]} fallbackRender={(failure) => <Failed {...props} {...failure} />}>
      {children}
    </ErrorBoundary>
  );
}

function Failed(props: Omit<Props, 'children'> & FallbackProps): JSX.Element {
  const { name, className = '', onGiveUp, onFailing, error, resetErrorBoundary } = props;
  const m = useMessages();
  useEffect(() => {
    onFailing?.(true);
    return () => onFailing?.(false);
  }, [onFailing]);
  return (
    <div className={`failed-part ${className}`} onKeyDown={({ key }) => key === 'Escape' && onGiveUp?.()}>
      <p role="alert">
        {m.parts[error instanceof LoadFailure ? 'notLoaded' : 'broken'](m.parts.names[name])}
      </p>
      <div className="button-row">
        <Button
          label={m.river.tryAgain}
          autoFocus={onGiveUp !== undefined}
          onClick={() => resetErrorBoundary()}
        />
        {onGiveUp && <Button label={m.close} onClick={onGiveUp} />}
      </div>
    </div>
  );
}

/** Gives the module once it is there; a failure goes to the nearest `Part`. Unlike `lazy`, it can be tried again. */
export function useOnDemand<Module>(load: () => Promise<Module>): Module | undefined {
  const [module, setModule] = useState<Module>();
  const { showBoundary } = useErrorBoundary();
  useEffect(() => void importAgainIfNeeded(load).then(setModule, showBoundary), [load, showBoundary]);
  return module;
}
