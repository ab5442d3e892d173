import { create } from 'zustand';
import type { RiverView } from '../canvas/view';
import { type Tool, store } from '../state/store';

export type Sheet = 'input' | 'plan' | 'point';

/** Which parts of the page are open. None of it is saved or undone. */
export interface Panels {
  /** On a narrow screen, the one panel below the river. */
  readonly sheet: Sheet;
  readonly inputTab: 'text' | 'beers';
  readonly dialog?: 'help' | 'recent' | 'picture';
  /** Text that the clipboard would not take, shown for copying by hand. */
  readonly uncopied?: string;
  /** The field that is open on the selected point, and the key that opened it. */
  readonly inPlace?: { field: 'order' | 'name'; typed?: string };
  /** A new object asks the editor to go to the fault. */
  readonly faultRequest?: object;
  readonly view?: RiverView;
}

export const usePanels = create<Panels>(() => ({ sheet: 'plan', inputTab: 'text' }));

export function openDialog(dialog: Panels['dialog']): void {
  usePanels.setState({ dialog });
}

export function openTool(tool: Tool | undefined): void {
  store.setState({ tool });
}

export function focusRiver(): void {
  document.getElementById('river')?.focus({ preventScroll: true });
}
