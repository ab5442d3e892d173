import { createContext } from 'react';
import { useStore } from 'zustand';
import { type Palette, paletteFor } from '../canvas/scene/palette';
import { type Theme, THEMES } from '../canvas/scene/theme';
import type { Shown } from '../state/shown/shown';
import { usePage } from './page';

export function useTheme(): Theme {
  return THEMES[useStore(usePage().preferences.store, (chosen) => chosen.theme)];
}

export function paletteOf({ network, colouredBeers }: Shown, theme: Theme): Palette {
  return paletteFor(network.prices, colouredBeers, theme);
}

/** Gives every panel the colours that the beers have on the river. */
export const PaletteContext = createContext<Palette | undefined>(undefined);
