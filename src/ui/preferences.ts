import { type StoreApi, createStore } from 'zustand/vanilla';
import { type ThemeName, THEMES, variablesOf } from '../canvas/scene/theme';
import { importAgainIfNeeded } from '../formats/onDemand';
import { en } from '../messages/en';
import type { Messages } from '../messages/messages';
import type { SmallStorage } from '../state/surroundings';

export const LANGUAGES = {
  en: { name: 'English', load: async (): Promise<Messages> => en },
  cs: {
    name: 'Čeština',
    load: async (): Promise<Messages> => (await importAgainIfNeeded(() => import('../messages/cs'))).cs,
  },
};
export type Language = keyof typeof LANGUAGES;

export const SIDES = ['input', 'plan'] as const;
export type Side = (typeof SIDES)[number];
export const SIDE_WIDTHS = { least: 280, most: 900, input: 324, plan: 316 };

export interface SideState {
  readonly width: number;
  readonly isHidden: boolean;
}

export interface PreferenceValues extends Readonly<Record<Side, SideState>> {
  readonly theme: ThemeName;
  readonly language: Language;
  readonly messages: Messages;
}

export interface Preferences {
  readonly store: Omit<StoreApi<PreferenceValues>, 'setState'>;
  /** Settles once the first language is there, or English stands in for it. */
  readonly loaded: Promise<unknown>;
  /** Toggles light and dark. Arriving at the theme that the system has makes the page follow the system again. */
  switchTheme(): void;
  /** Says whether the language could be loaded. */
  chooseLanguage(language: Language): Promise<boolean>;
  changeSide(side: Side, change: Partial<SideState>): void;
  toggleSide(side: Side): void;
  /** True only the first time that this browser asks about `what`, for a hint that is shown once. */
  isFirstTime(what: string): boolean;
}

export function createPreferences(storage: SmallStorage): Preferences {
  const withinLimits = (width: number): number =>
    Math.round(Math.max(SIDE_WIDTHS.least, Math.min(SIDE_WIDTHS.most, width)));
  const storedSide = (side: Side): SideState => ({
    width: withinLimits(Number(storage.get(`${side} width`)) || SIDE_WIDTHS[side]),
    isHidden: storage.get(`${side} hidden`) !== undefined,
  });
  const { setState, ...store } = createStore<PreferenceValues>(() => ({
    input: storedSide('input'),
    plan: storedSide('plan'),
    theme: 'light',
    language: 'en',
    messages: en,
  }));
  const root = document.documentElement;
  const systemDark = matchMedia('(prefers-color-scheme: dark)');
  const systemTheme = (): ThemeName => (systemDark.matches ? 'dark' : 'light');

  function applyTheme(theme: ThemeName): void {
    root.dataset.theme = theme;
    for (const [name, value] of variablesOf(THEMES[theme])) root.style.setProperty(name, value);
    setState({ theme });
  }

  function followSystem(): void {
    const chosen = storage.get('theme');
    applyTheme(chosen === 'light' || chosen === 'dark' ? chosen : systemTheme());
  }

  async function applyLanguage(language: Language): Promise<boolean> {
    const messages = await LANGUAGES[language].load().catch(() => undefined);
    if (!messages) return false;
    root.lang = language;
    document.title = messages.pageTitle;
    setState({ language, messages });
    return true;
  }

  function changeSide(side: Side, change: Partial<SideState>): void {
    const { width, isHidden } = { ...store.getState()[side], ...change };
    storage.set(`${side} width`, String(withinLimits(width)));
    storage.set(`${side} hidden`, isHidden ? 'yes' : undefined);
    setState({ [side]: { width: withinLimits(width), isHidden } });
  }

  systemDark.addEventListener('change', followSystem);
  followSystem();
  const preferred = [storage.get('language') ?? '', ...navigator.languages].map((tag) => tag.split('-')[0]);
  return {
    store,
    loaded: applyLanguage(preferred.find((tag): tag is Language => Object.hasOwn(LANGUAGES, tag)) ?? 'en'),
    isFirstTime(what) {
      const isFirst = storage.get(`said ${what}`) === undefined;
      storage.set(`said ${what}`, 'yes');
      return isFirst;
    },
    changeSide,
    toggleSide: (side) => changeSide(side, { isHidden: !store.getState()[side].isHidden }),
    switchTheme() {
      const theme = store.getState().theme === 'dark' ? 'light' : 'dark';
      storage.set('theme', theme === systemTheme() ? undefined : theme);
      applyTheme(theme);
    },
    chooseLanguage(language) {
      storage.set('language', language);
      return applyLanguage(language);
    },
  };
}
