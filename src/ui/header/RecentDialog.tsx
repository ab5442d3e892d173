import { type JSX, useEffect, useState } from 'react';
import { MOST_RECENT } from '../../state/keeping/recent';
import type { Summary } from '../../state/keeping/records';
import { isTotalWithheld } from '../../state/shown/showing';
import { Dialog, closeDialog } from '../common/Dialog';
import { useActions, useAppState, useMessages } from '../page';

const joined = (parts: unknown[]): string => parts.filter(Boolean).join(' · ');

export function RecentDialog(): JSX.Element {
  const m = useMessages();
  const { listRecent, openRecent } = useActions();
  // While the optimum is withheld no total is listed, since any entry may be a version of the present network.
  const isWithheld = useAppState(isTotalWithheld);
  const [recent, setRecent] = useState<Summary[]>();
  useEffect(() => void listRecent().then(setRecent), [listRecent]);
  const dates = new Intl.DateTimeFormat(document.documentElement.lang, {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  return (
    <Dialog title={m.recent.title}>
      <p>{recent?.length === 0 ? m.recent.none : m.recent.intro(MOST_RECENT)}</p>
      <ul className="choices">
        {recent?.map(
          ({ id, title, format, points, beers, checksum, total, isExercise, isEdited, savedAt }) => (
            <li key={id}>
              <button
                type="button"
                onClick={() => {
                  closeDialog();
                  void openRecent(id);
                }}
              >
                <strong>{joined([title, checksum ? m.size(points, beers) : m.recent.unfinished])}</strong>
                <span className="hint">
                  {joined([
                    format && m.reading.formats[format],
                    total && !isWithheld && m.recent.total(total),
                    isExercise && m.recent.exercise,
                    isEdited && m.recent.edited,
                    dates.format(savedAt),
                  ])}
                </span>
              </button>
            </li>
          ),
        )}
      </ul>
    </Dialog>
  );
}
