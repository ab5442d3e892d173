import { useStore } from 'zustand';
import { type Palette, type Swatch, UNSERVED, paletteFor } from '../canvas/palette';
import { type Theme, THEMES } from '../canvas/theme';
import { preferences } from '../state/preferences';
import type { Result } from '../state/result';
import { type Lens, lensOf } from '../state/store';
import { useAppState } from './hooks';

export function useTheme(): Theme {
  return THEMES[useStore(preferences, (state) => state.theme)];
}

const known = new WeakMap<Result | Lens, { theme: Theme; palette: Palette }>();

/** One palette serves the river and every panel, so that their colours always agree. */
export function paletteOf(result: Result, lens: Lens | undefined, theme: Theme): Palette {
  const owner = lens?.result === result ? lens : result;
  const cached = known.get(owner);
  if (cached?.theme === theme) return cached.palette;
  const plans = 'plan' in owner ? [result.solution.plan, owner.plan] : [result.solution.plan];
  const palette = paletteFor(result.network.prices, plans, theme);
  known.set(owner, { theme, palette });
  return palette;
}

export function useSwatch(beer: number): Swatch | undefined {
  const theme = useTheme();
  return useAppState((state) => {
    const palette = state.result && paletteOf(state.result, lensOf(state), theme);
    return palette?.swatches[palette.shadeOfBeer[beer] ?? UNSERVED];
  });
}
