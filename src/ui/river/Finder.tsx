import { Search } from 'lucide-react';
import { type JSX, type KeyboardEvent, useMemo, useState } from 'react';
import { pointLabel } from '../../messages/messages';
import { findPoints } from '../../network/find';
import { drawnIn } from '../../state/shown/showing';
import { isComposing } from '../commands/hotkeys';
import { showSelection, useAppState, useMessages, usePage } from '../page';
import { focusRiver } from '../panels';

const MOST_MATCHES = 6;

export function Finder(): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const shown = useAppState((state) => drawnIn(state)?.shown);
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const matches = useMemo(
    () => (shown ? findPoints(shown.network, query, MOST_MATCHES) : []),
    [shown, query],
  );
  const go = (point: number | undefined): void => {
    if (!shown || point === undefined) return;
    page.actions.seek(shown, point);
    showSelection(page);
    focusRiver();
  };
  const handleKey = (event: KeyboardEvent): void => {
    if (isComposing(event.nativeEvent)) return;
    const step = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
    if (event.key === 'Enter') go(matches[active]);
    else if (event.key === 'Escape') focusRiver();
    else if (step !== undefined) setActive((active + step) % matches.length || 0);
    else return;
    event.preventDefault();
  };
  const isOpen = matches.length > 0;
  return (
    <div className="finder">
      <Search aria-hidden size={15} />
      <input
        id="finder"
        role="combobox"
        autoComplete="off"
        aria-label={m.river.find}
        aria-expanded={isOpen}
        aria-controls="matches"
        aria-activedescendant={isOpen ? `match-${active}` : undefined}
        placeholder={m.river.find}
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          setActive(0);
        }}
        onBlur={() => setQuery('')}
        onKeyDown={handleKey}
      />
      <ul
        id="matches"
        role="listbox"
        aria-label={m.river.find}
        hidden={!isOpen}
        onMouseDown={(event) => event.preventDefault()}
      >
        {shown &&
          matches.map((point, index) => (
            <li
              key={point}
              id={`match-${index}`}
              role="option"
              aria-selected={index === active}
              onClick={() => go(point)}
            >
              {pointLabel(m, shown.network, point)} <span className="hint">#{point + 1}</span>
            </li>
          ))}
      </ul>
      <div aria-live="polite">{query.trim() && !isOpen && <p className="hint">{m.river.noMatch}</p>}</div>
    </div>
  );
}
