import { type ComponentType, createContext, use } from 'react';
import { type StoreApi, useStore } from 'zustand';
import type { Messages } from '../messages/messages';
import type { Draft } from '../state/document/draft';
import type { State } from '../state/state';
import { isSolutionHidden } from '../state/view/view';
import type { Actions, Workspace } from '../state/workspace';
import type { Panels, PanelsStore } from './panels';
import type { Language, Preferences } from './preferences';

/** Everything that components and commands act on. */
export interface Page extends Workspace {
  readonly preferences: Preferences;
  readonly panels: PanelsStore;
  /** Whether this is the view for another page's iframe. */
  readonly isEmbedded?: boolean;
  /** While the lesson is open, this holds its page, which is shown in place of the user's own. */
  readonly lesson: StoreApi<Page | undefined>;
  /** What stands above the totals, in place of the buttons for leaving. The lesson has its text there. */
  readonly Banner?: ComponentType;
  /** Another workspace, which stores nothing and leaves the address alone. */
  createSandbox(): Workspace;
  /** The whole product as one HTML file, with no network in it. */
  loadEmptyWebPage(): Promise<string>;
}

/** Whether editing is switched off, as it is in a presentation and an embedded page. */
export function isLocked({ isEmbedded, store }: Page): boolean {
  return Boolean(isEmbedded || store.getState().view.isPresenting);
}

/** On a narrow screen, brings up the panel that acts on the selected point. */
export function showSelection({ panels, store }: Page): void {
  panels.setState({ sheet: isSolutionHidden(store.getState().view) ? 'tool' : 'plan' });
}

export const PageContext = createContext<Page | undefined>(undefined);

export function usePage(): Page {
  const page = use(PageContext);
  if (!page) throw new Error('This component needs a PageContext.');
  return page;
}

export function useActions(): Actions {
  return usePage().actions;
}

export function useAppState<Slice>(select: (state: State) => Slice): Slice {
  return useStore(usePage().store, select);
}

export function useDraft<Slice>(select: (draft: Draft) => Slice): Slice {
  return useAppState((state) => select(state.history.present));
}

export function usePanels<Slice>(select: (panels: Panels) => Slice): Slice {
  return useStore(usePage().panels, select);
}

export function useMessages(): Messages {
  return useStore(usePage().preferences.store, (chosen) => chosen.messages);
}

/** For sentences that are not in `Messages`, since they are loaded with the part of the page that says them. */
export function useWordsFrom<Words>(byLanguage: Record<Language, Words>): Words {
  return byLanguage[useStore(usePage().preferences.store, (chosen) => chosen.language)];
}
