import { createStore } from 'zustand/vanilla';
import { en } from '../messages/en';
import type { Messages } from '../messages/messages';
import { browserStorage } from './webStorage';

export const LANGUAGES = { en: 'English', cs: 'Čeština' };
export type Language = keyof typeof LANGUAGES;

export interface Preferences {
  readonly theme: 'light' | 'dark';
  readonly language: Language;
  readonly messages: Messages;
}

export const preferences = createStore<Preferences>(() => ({ theme: 'light', language: 'en', messages: en }));

const systemDark = (): MediaQueryList => matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Preferences['theme'] => (systemDark().matches ? 'dark' : 'light');

function applyTheme(theme: Preferences['theme']): void {
  document.documentElement.dataset.theme = theme;
  preferences.setState({ theme });
}

/** Switching back to the system's theme follows the system again. */
export function switchTheme(): void {
  const theme = preferences.getState().theme === 'dark' ? 'light' : 'dark';
  browserStorage.set('theme', theme === systemTheme() ? undefined : theme);
  applyTheme(theme);
}

async function applyLanguage(language: Language): Promise<void> {
  const messages =
    language === 'cs'
      ? await import('../messages/cs').then(
          ({ cs }) => cs,
          () => undefined,
        )
      : en;
  if (!messages) return;
  document.documentElement.lang = language;
  document.title = messages.pageTitle;
  preferences.setState({ language, messages });
}

export function chooseLanguage(language: Language): Promise<void> {
  browserStorage.set('language', language);
  return applyLanguage(language);
}

export function loadPreferences(): Promise<void> {
  const followSystem = (): void => {
    const chosen = browserStorage.get('theme');
    applyTheme(chosen === 'light' || chosen === 'dark' ? chosen : systemTheme());
  };
  systemDark().addEventListener('change', followSystem);
  followSystem();
  const wishes = [browserStorage.get('language') ?? '', ...navigator.languages].map(
    (tag) => tag.split('-')[0],
  );
  return applyLanguage(wishes.find((tag): tag is Language => Object.hasOwn(LANGUAGES, tag)) ?? 'en');
}
