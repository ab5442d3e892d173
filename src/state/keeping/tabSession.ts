import { HEURISTICS, TOOL_CODES } from '../../formats/link/view';
import type { SmallStorage } from '../surroundings';
import { hasSteps } from '../view/playing';
import { type View, isSolutionHidden } from '../view/view';
import { type Summary, stampOf } from './records';

// A reload must bring back this tab's own document, which need not be the newest autosave. So the tab notes in
// sessionStorage which autosave it shows, and which tool is open. docs/formats.md lists the keys.

/** In place of an autosave's id, while the tab shows the example of a first visit. */
export const WELCOME = 'welcome';

export interface RememberedAutosave {
  readonly id?: string;
  readonly stamp?: string;
  readonly isAhead: boolean;
}

export function rememberAutosave(tab: SmallStorage, id: string, stamp?: string): void {
  tab.set('record', id);
  tab.set('stamp', stamp);
  rememberIsAhead(tab, false);
}

/** Notes whether a closing page's autosave is at least as new as the link in its address bar. */
export function rememberIsAhead(tab: SmallStorage, isAhead: boolean): void {
  tab.set('ahead', isAhead ? 'yes' : undefined);
}

export function rememberedAutosave(tab: SmallStorage): RememberedAutosave {
  const id = tab.get('record');
  // The first release noted no stamp. Its autosaves have their id for one.
  return { id, stamp: tab.get('stamp') ?? id, isAhead: tab.get('ahead') !== undefined };
}

/** An autosave gets a new id when another tab holds on to the old one. The browser's history still has the first. */
export function rememberId(tab: SmallStorage, saveId: string, id: string): void {
  tab.set(`moved.${saveId}`, id === saveId ? undefined : id);
}

export function idNow(tab: SmallStorage, saveId: string): string {
  return tab.get(`moved.${saveId}`) ?? saveId;
}

/** The very version that the tab showed, or else whatever has replaced it. */
export function entryFor({ id, stamp }: RememberedAutosave, recent: Summary[]): Summary | undefined {
  return recent.find((entry) => stampOf(entry) === stamp) ?? recent.find((entry) => entry.id === id);
}

/** A tool comes back if it is being presented, or closing it would give the answer away. Only then is `step` set. */
export function rememberTool(tab: SmallStorage, view: View): void {
  const { tool, step, heuristic, isPresenting } = view;
  tab.set('step', hasSteps(view) || isSolutionHidden(view) || isPresenting ? String(step) : undefined);
  tab.set('tool', tool);
  tab.set('heuristic', heuristic);
  tab.set('presenting', isPresenting ? 'yes' : undefined);
}

export function rememberedTool(tab: SmallStorage): Partial<View> | undefined {
  const step = tab.get('step') ?? '';
  if (!/^-?\d+$/.test(step)) return undefined;
  return {
    tool: TOOL_CODES.find((tool) => tool === tab.get('tool')) ?? 'player',
    heuristic: HEURISTICS.find((name) => name === tab.get('heuristic')),
    step: Number(step),
    isPresenting: tab.get('presenting') !== undefined,
  };
}
