import { ExternalLink } from 'lucide-react';
import { type JSX, useEffect, useState } from 'react';
import { useAppState, useMessages, usePage } from '../page';

const SETTLING_MS = 150;

/** In an embedded page, a link that opens the full page with the same view. */
export function FullPageLink(): JSX.Element {
  const m = useMessages();
  const { actions } = usePage();
  const view = useAppState((state) => state.view);
  const draft = useAppState((state) => state.history.present);
  const [url, setUrl] = useState(location.pathname + location.hash);
  useEffect(() => {
    let isCurrent = true;
    const timer = setTimeout(
      () => void actions.exportLink().then((link) => isCurrent && link && setUrl(link.url)),
      SETTLING_MS,
    );
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [actions, view, draft]);
  return (
    <a className="full-page-link row small" href={url} target="_blank" rel="noopener">
      {m.share.openInFull}
      <ExternalLink aria-hidden size={14} />
    </a>
  );
}
