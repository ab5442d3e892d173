import { type StoreApi, createStore } from 'zustand/vanilla';
import { type ThemeName, THEMES, variablesOf } from '../canvas/theme';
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

export interface Chosen {
  readonly theme: ThemeName;
  readonly language: Language;
  readonly messages: Messages;
}

export interface Preferences {
  readonly store: Omit<StoreApi<Chosen>, 'setState'>;
  /** Settles once the first language is there, or English stands in for it. */
  readonly loaded: Promise<unknown>;
  /** Switching back to the system's theme follows the system again. */
  switchTheme(): void;
  /** Says whether the language could be loaded. */
  chooseLanguage(language: Language): Promise<boolean>;
}

export function createPreferences(storage: SmallStorage): Preferences {
  const { setState, ...store } = createStore<Chosen>(() => ({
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

  systemDark.addEventListener('change', followSystem);
  followSystem();
  const wishes = [storage.get('language') ?? '', ...navigator.languages].map((tag) => tag.split('-')[0]);
  return {
    store,
    loaded: applyLanguage(wishes.find((tag): tag is Language => Object.hasOwn(LANGUAGES, tag)) ?? 'en'),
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
