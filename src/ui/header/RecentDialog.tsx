import { type JSX, useEffect, useState } from 'react';
import { listRecent } from '../../state/archive';
import { saveNow } from '../../state/autosave';
import type { Summary } from '../../state/records';
import { openRecent } from '../../state/startup';
import { Dialog, closeDialog } from '../common/Dialog';
import { useMessages } from '../hooks';

export function RecentDialog(): JSX.Element {
  const m = useMessages();
  const [recent, setRecent] = useState<Summary[]>();
  useEffect(
    () =>
      void saveNow()
        .then(listRecent)
        .then((list) => setRecent(list.recent)),
    [],
  );
  const dates = new Intl.DateTimeFormat(document.documentElement.lang, {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  return (
    <Dialog title={m.recent.title}>
      <p>{recent?.length === 0 ? m.recent.none : m.recent.intro}</p>
      <ul className="choices">
        {recent?.map(({ id, title, points, beers, checksum, savedAt }) => (
          <li key={id}>
            <button
              type="button"
              onClick={() => {
                closeDialog();
                void openRecent(id);
              }}
            >
              <strong>
                {[title, checksum ? m.size(points, beers) : m.recent.unfinished].filter(Boolean).join(' · ')}
              </strong>
              <span className="hint">{dates.format(savedAt)}</span>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
