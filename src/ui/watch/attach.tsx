import { tokenIn } from '../../formats/handedOver';
import { writeTextHash } from '../../formats/link/hash';
import { EXAMPLES } from '../../network/examples';
import { askCommand, clock } from '../../state/browser/surroundings';
import type { SmallStorage } from '../../state/surroundings';
import { type Ask, type WatchState, startWatching } from '../../state/watching';
import type { Page } from '../page';
import { ProgramPanel, WORDS } from './ProgramPanel';

// Only the site's entry imports this folder, and only under `bierfluss watch`. So a saved web page holds none of it.

/**
 * Moves the token from the address to the tab's own storage, where it outlasts a reload but gets into no link. This
 * has to happen before the page starts and reads its address. Gives the function that attaches the program to the page.
 */
export function takeToken(tab: SmallStorage): (page: Page) => void {
  const fresh = tokenIn(location.hash, 'watch');
  const token = fresh ?? tab.get('watch') ?? '';
  tab.set('watch', token);
  // Until a failing case is found, the page shows the judge's first example.
  if (fresh) history.replaceState(null, '', writeTextHash(EXAMPLES.first()));

  return (page) => {
    const ask = ((route, body, signal) => askCommand(route, token, body, signal)) as Ask;
    const watching = startWatching(page, { ask, clock, wantsFailure: fresh !== undefined });
    page.panels.setState({ ProgramPanel: () => <ProgramPanel watching={watching} /> });
    page.actions.updateView({ tool: 'check' });
    void watching.ended.then(() => tab.set('watch', undefined));
    watching.store.subscribe((now, before) => {
      const [news, known] = [newsIn(page, now), newsIn(page, before)];
      if (news && news !== known && page.store.getState().view.tool !== 'check') page.actions.say(() => news);
    });
  };
}

/** What the user should hear of even while another tool is open. */
function newsIn({ preferences }: Page, { status, offer, hasEnded }: WatchState): string | undefined {
  const { language, messages } = preferences.store.getState();
  const words = WORDS[language];
  if (hasEnded) return words.ended;
  if (status && 'errors' in status.build) return words[status.build.stage](status.name);
  return offer && words.offer(messages.number(offer.points));
}
