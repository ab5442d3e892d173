export type ThemeName = 'light' | 'dark';

const LIGHT = {
  ground: '#f7f2e7',
  panel: '#fffdf8',
  well: '#f5efe2',
  hover: '#efe7d6',
  line: '#e4dac6',
  edge: '#cfc2a9',
  ink: '#2a2118',
  muted: '#6b5e4e',
  accent: '#175e94',
  onAccent: '#ffffff',
  accentWash: '#e3eef6',
  danger: '#b31435',
  dangerWash: '#fdecec',
  caution: '#a35c00',
  good: '#226b3a',
  shadow: '0 1px 2px #3a2a1014, 0 6px 24px #3a2a101f',
  water: '#5b9fcb',
  /** Marks a fault on the river. It is brighter than `danger`, which has to be legible as text. */
  alarm: '#c8183c',
  /** Shows the player's step, and what the text's cursor is on. */
  cursor: '#7a3fb0',
  /** From the cheapest beer to the dearest, in clear steps of lightness. */
  beers: ['#f9dc62', '#eb9a28', '#b9511f', '#6e2d17', '#1f120c'],
};

export type Theme = Readonly<typeof LIGHT>;

/** Every colour of the page. The canvas reads them here, and the style sheets through `variablesOf`. */
export const THEMES: Record<ThemeName, Theme> = {
  light: LIGHT,
  dark: {
    ground: '#1b1916',
    panel: '#24211d',
    well: '#1d1b17',
    hover: '#353029',
    line: '#38332b',
    edge: '#544c40',
    ink: '#f3ecdf',
    muted: '#b9ad9a',
    accent: '#8ccbf5',
    onAccent: '#10222f',
    accentWash: '#233542',
    danger: '#ff93a3',
    dangerWash: '#3d2225',
    caution: '#f0b45a',
    good: '#8fd6a2',
    shadow: '0 1px 2px #0006, 0 6px 24px #0008',
    water: '#4186b4',
    alarm: '#ff7188',
    cursor: '#cfa4f7',
    beers: ['#fdeb92', '#f2a838', '#cf642a', '#8e4022', '#42261b'],
  },
};

export const FONT_FAMILY = 'Inter, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';

/** The theme as CSS variables: `accentWash` becomes `--accent-wash`. */
export function variablesOf(theme: Theme): [name: string, value: string][] {
  return Object.entries({ ...theme, sans: FONT_FAMILY }).flatMap(([name, value]) =>
    typeof value === 'string' ? [[`--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`, value]] : [],
  );
}
