import {
  Code,
  Ellipsis,
  FileText,
  Globe,
  History,
  Image,
  Keyboard,
  Languages,
  Link,
  Moon,
  Save,
  Sun,
} from 'lucide-react';
import type { JSX } from 'react';
import { useStore } from 'zustand';
import { importAgainIfNeeded } from '../../formats/onDemand';
import { CommandBar } from '../commands/CommandBar';
import { Button } from '../common/Button';
import { Menu } from '../common/Menu';
import { copyIframe, copyLink, saveFile, saveText, saveWebPage } from '../sharing/copyAndSave';
import { useDraft, usePage } from '../page';
import type { Panels } from '../panels';
import { LANGUAGES } from '../preferences';
import './header.css';

export function Header(): JSX.Element {
  const page = usePage();
  const { actions, panels, preferences } = page;
  const { theme, language, messages: m } = useStore(preferences.store);
  const openDialog = (dialog: Panels['dialog']): void => panels.setState({ dialog });
  const otherLanguage = language === 'en' ? 'cs' : 'en';
  const switchLanguage = async (): Promise<void> => {
    actions.dismiss('toast');
    if (!(await preferences.chooseLanguage(otherLanguage)))
      actions.say((said) => said.parts.languageNotLoaded);
  };
  const startLesson = (): Promise<void> =>
    importAgainIfNeeded(() => import('../lesson/Lesson')).then(
      ({ openLesson }) => openLesson(page),
      () => actions.say((said) => said.parts.notLoaded(said.parts.names.lesson)),
    );
  const hasOwnText = useDraft((draft) => draft.otherFormat !== undefined);
  const isDark = theme === 'dark';
  return (
    <header className="header row">
      <h1 className="row">
        <img
          src={document.querySelector<HTMLLinkElement>('link[rel=icon]')?.href}
          alt=""
          width="26"
          height="26"
        />
        Bierfluss
      </h1>
      <p className="tagline">
        {m.tagline}{' '}
        <button id="open-lesson" type="button" onClick={startLesson}>
          {m.howItWorks}
        </button>
      </p>
      <div className="header-actions row">
        <CommandBar bar="header" look="icon" />
        <Button
          look="primary"
          className="copy-link"
          icon={Link}
          label={m.header.copyLink}
          onClick={() => copyLink(page)}
        />
        <Menu
          isIconOnly
          icon={Ellipsis}
          label={m.header.more}
          items={[
            { icon: Save, label: m.share.saveFile, run: () => saveFile(page) },
            ...(hasOwnText ? [{ icon: FileText, label: m.share.saveText, run: () => saveText(page) }] : []),
            { icon: Globe, label: m.share.saveWebPage, run: () => saveWebPage(page) },
            { icon: Image, label: m.picture.title, run: () => openDialog('picture') },
            { icon: Code, label: m.share.copyIframe, run: () => copyIframe(page) },
            { icon: History, label: m.recent.title, run: () => openDialog('recent') },
            { icon: Keyboard, label: m.help.title, run: () => openDialog('help') },
            {
              icon: isDark ? Sun : Moon,
              label: isDark ? m.header.lightTheme : m.header.darkTheme,
              run: preferences.switchTheme,
            },
            {
              icon: Languages,
              label: LANGUAGES[otherLanguage].name,
              lang: otherLanguage,
              run: switchLanguage,
            },
          ]}
        />
      </div>
    </header>
  );
}
