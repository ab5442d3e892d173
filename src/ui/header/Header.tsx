import {
  Ellipsis,
  History,
  Image,
  Keyboard,
  Languages,
  Link,
  Moon,
  Redo2,
  Save,
  Sun,
  Undo2,
} from 'lucide-react';
import type { JSX } from 'react';
import { useStore } from 'zustand';
import { redo, undo } from '../../state/editing';
import { LANGUAGES, chooseLanguage, preferences, switchTheme } from '../../state/preferences';
import { Button } from '../common/Button';
import { Menu } from '../common/Menu';
import { copyLink, saveFile } from '../handOver';
import { useAppState } from '../hooks';
import { openDialog } from '../panels';
import './header.css';

export function Header(): JSX.Element {
  const { theme, language, messages: m } = useStore(preferences);
  const canUndo = useAppState((state) => state.history.past.length > 0);
  const canRedo = useAppState((state) => state.history.future.length > 0);
  const otherLanguage = language === 'en' ? 'cs' : 'en';
  const isDark = theme === 'dark';
  return (
    <header className="header">
      <h1>
        <img src="icon.svg" alt="" width="26" height="26" />
        Bierfluss
      </h1>
      <p className="tagline">{m.tagline}</p>
      <div className="header-actions">
        <Button
          look="icon"
          icon={Undo2}
          label={m.header.undo}
          shortcut="Ctrl+Z"
          isUnavailable={!canUndo}
          onClick={undo}
        />
        <Button
          look="icon"
          icon={Redo2}
          label={m.header.redo}
          shortcut="Ctrl+Y"
          isUnavailable={!canRedo}
          onClick={redo}
        />
        <Button
          look="primary"
          className="copy-link"
          icon={Link}
          label={m.header.copyLink}
          onClick={copyLink}
        />
        <Button
          look="icon"
          icon={isDark ? Sun : Moon}
          label={isDark ? m.header.lightTheme : m.header.darkTheme}
          onClick={switchTheme}
        />
        <Menu
          isIconOnly
          icon={Ellipsis}
          label={m.header.more}
          items={[
            { icon: Save, label: m.share.saveFile, run: saveFile },
            { icon: Image, label: m.picture.title, run: () => openDialog('picture') },
            { icon: History, label: m.recent.title, run: () => openDialog('recent') },
            { icon: Keyboard, label: m.help.title, run: () => openDialog('help') },
            {
              icon: Languages,
              label: LANGUAGES[otherLanguage],
              lang: otherLanguage,
              run: () => chooseLanguage(otherLanguage),
            },
          ]}
        />
      </div>
    </header>
  );
}
