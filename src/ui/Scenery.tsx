import { type JSX, type ReactNode, createContext, use, useMemo } from 'react';
import { useStore } from 'zustand';
import { type Palette, type Swatch, UNSERVED, paletteFor } from '../canvas/palette';
import { type Theme, THEMES } from '../canvas/theme';
import type { Result } from '../state/derived/result';
import type { Lens } from '../state/derived/values';
import { type State, current, latest } from '../state/state';
import { useAppState, usePage } from './page';
import { TOOLS } from './tools/tools';

/** The open tool's lens, if it is for the result that is drawn. */
export function toolLensOf(state: State): Lens | undefined {
  const { tool, hasToolFailed } = state.view;
  const lens = tool && !hasToolFailed ? TOOLS[tool].lensOf?.(state) : undefined;
  return lens?.result === latest(state, 'picture')?.result ? lens : undefined;
}

/** The plan that the river shows in place of the optimum, if any. */
export function lensOf(state: State): Lens | undefined {
  const preview = current(state, 'preview')?.lens;
  return preview && preview.result === latest(state, 'picture')?.result ? preview : toolLensOf(state);
}

export function useTheme(): Theme {
  return THEMES[useStore(usePage().preferences.store, (chosen) => chosen.theme)];
}

export function paletteOf(result: Result, lens: Lens | undefined, theme: Theme): Palette {
  const served = Int32Array.from(result.solution.lines, ({ beer }) => beer);
  const others = lens?.result === result ? [lens.plan, ...(lens.otherPlan ? [lens.otherPlan] : [])] : [];
  return paletteFor(result.network.prices, [served, ...others], theme);
}

const PaletteContext = createContext<Palette | undefined>(undefined);

/** Gives every panel the colours that the beers have on the river. */
export function Scenery({ children }: { children: ReactNode }): JSX.Element {
  const theme = useTheme();
  const result = useAppState((state) => latest(state, 'result'));
  const lens = useAppState(lensOf);
  const palette = useMemo(() => result && paletteOf(result, lens, theme), [result, lens, theme]);
  return <PaletteContext value={palette}>{children}</PaletteContext>;
}

export function useSwatch(beer: number): Swatch | undefined {
  const palette = use(PaletteContext);
  return palette?.swatches[palette.shadeOfBeer[beer] ?? UNSERVED];
}
