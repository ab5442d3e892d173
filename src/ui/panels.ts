import { type StoreApi, createStore } from 'zustand/vanilla';
import type { Spot } from '../canvas/geometry/boxes';
import type { RiverView } from '../canvas/view/view';
import type { Subject } from '../formats/textMap';
import type { Recipe } from '../network/generate';
import type { Network } from '../network/network';

export type Sheet = 'input' | 'plan' | 'tool';

/** Which parts of the page are open. None of it concerns the document, and none is saved or undone. */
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
  /** What the text's cursor is on, in the network that the text stands for. */
  readonly cursorOn?: Subject & { readonly network: Network };
}

export type PanelsStore = StoreApi<Panels>;

export function createPanels(): PanelsStore {
  return createStore<Panels>(() => ({ sheet: 'plan', inputTab: 'text' }));
}

export const NARROW_SCREEN = '(width < 1000px)';

export function focusRiver(): void {
  document.getElementById('river')?.focus({ preventScroll: true });
}

/** A spot of the river as a spot of the window. */
export function inWindow({ x, y }: Spot): Spot {
  const { left = 0, top = 0 } = document.getElementById('river')?.getBoundingClientRect() ?? {};
  return { x: left + x, y: top + y };
}
