import type { ComponentType } from 'react';
import { type StoreApi, createStore } from 'zustand/vanilla';
import type { Spot } from '../canvas/geometry/boxes';
import type { RiverView } from '../canvas/view/view';
import type { Subject } from '../formats/textMap';
import type { Recipe } from '../network/generate';
import type { Network } from '../network/network';

export type Sheet = 'input' | 'plan' | 'tool';

/** State that components share, such as which panels are open. None of it concerns the document or is saved. */
export interface Panels {
  /** On a narrow screen, the one panel below the river. A tool stays open while another panel is looked at. */
  readonly sheet: Sheet;
  readonly inputTab: 'text' | 'beers';
  readonly dialog?: 'help' | 'recent' | 'picture' | 'generator';
  /** Whether the input panel also shows how the text is read. */
  readonly showsReading?: boolean;
  /** What the generator last made, so that the next network can differ in one thing. */
  readonly recipe?: Recipe;
  /** Text that the clipboard would not take, shown for copying by hand. */
  readonly uncopied?: string;
  /** A new object asks the editor to go to the fault. */
  readonly faultRequest?: object;
  readonly riverView?: RiverView;
  /** Where in the window the menu of commands is open. */
  readonly menuAt?: Spot;
  /** What the editor's cursor is on, with the network whose numbers that refers to. */
  readonly cursorOn?: Subject & { readonly network: Network };
  /** How often the selected point occurs in the text, and which occurrence is in sight. */
  readonly occurrences?: { at: number; count: number; hasMore: boolean };
  /** Whether the editor leaves out a text that is too long to show unasked. */
  readonly isTextHidden?: boolean;
  /** Under `bierfluss watch`, what the checker's drawer shows. */
  readonly ProgramPanel?: ComponentType;
}

export type PanelsStore = StoreApi<Panels>;

export function createPanels(): PanelsStore {
  return createStore<Panels>(() => ({ sheet: 'plan', inputTab: 'text' }));
}

/** The same limit as in the style sheets. */
export function isNarrowScreen(): boolean {
  return matchMedia('(width < 1000px)').matches;
}

export function focusRiver(): void {
  document.getElementById('river')?.focus({ preventScroll: true });
}

/** Turns coordinates on the river into the window's. */
export function inWindow({ x, y }: Spot): Spot {
  const { left = 0, top = 0 } = document.getElementById('river')?.getBoundingClientRect() ?? {};
  return { x: left + x, y: top + y };
}
