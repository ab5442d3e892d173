import { NONE } from '../../network/network';
import { offeredBeers } from '../../state/shown/legend';
import type { State } from '../../state/state';
import { isSolutionHidden } from '../../state/view/view';
import type { Command } from './command';

/** Whether the last undo step changed only the plan made by hand. A viewer may undo that, but no edit of the network. */
export function mayUndoBeer({ history: { past, present }, view }: State): boolean {
  const { id, network, input } = past.at(-1) ?? {};
  return (
    isSolutionHidden(view) && id === present.id && network === present.network && input === present.input
  );
}

/** The keys of `Try it yourself`. They come before the others, which would edit the network. */
export const TRY_COMMANDS: Command[] = [
  {
    label: (m) => m.help.giveBeer,
    hotkeys: ['0–9'],
    scope: 'outsideText',
    isForViewers: true,
    isAvailable: ({ view }) => isSolutionHidden(view),
    run({ actions, store }, key) {
      const { network, beerKeys } = store.getState().history.present;
      const beerKey = key === '0' ? NONE : network && beerKeys[offeredBeers(network)[Number(key) - 1]];
      if (beerKey !== undefined) actions.chooseBeer(beerKey);
    },
  },
  {
    label: (m) => m.help.giveBeer,
    hotkeys: [],
    alsoBy: ['Delete', 'Backspace'],
    isForViewers: true,
    isAvailable: ({ view }) => isSolutionHidden(view),
    run: ({ actions, store }) => actions.giveBeer(store.getState().view.selectedKey, NONE),
  },
  {
    label: (m) => m.header.undo,
    hotkeys: [],
    alsoBy: ['Ctrl+Z'],
    scope: 'outsideFields',
    isForViewers: true,
    isAvailable: mayUndoBeer,
    run: ({ actions }) => actions.undo(),
  },
];
