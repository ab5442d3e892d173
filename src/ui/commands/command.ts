import type { LucideIcon } from 'lucide-react';
import type { Messages } from '../../messages/messages';
import type { State } from '../../state/state';
import type { Page } from '../page';
import type { Hotkey } from './hotkeys';

export interface Command {
  label(m: Messages): string;
  /** Its line in the help, where that differs from the label. Commands with the same line share it. */
  help?(m: Messages): string;
  readonly icon?: LucideIcon;
  /** The group of buttons that it is in, if any. */
  readonly bar?: 'header' | 'fields' | 'point' | 'branch' | 'zoom' | 'present' | 'presenting';
  /** Whether the selected point's panel has a button for it too. The rest are only in its menu. */
  readonly isInPointPanel?: boolean;
  readonly hotkeys: Hotkey[];
  /** Other keys that do the same, and that the help leaves out. */
  readonly alsoBy?: Hotkey[];
  /** Where the keyboard focus may be for its keys to work. By default, only on the river. */
  readonly scope?: 'outsideText' | 'outsideFields';
  /** Whether it adds a point. Its key then works inside the field on the selected point too. */
  readonly addsPoint?: boolean;
  /** Whether it works in a presentation and in an embedded page, where nothing is edited. */
  readonly isForViewers?: boolean;
  /** Its keys work only while they step through a tool, and then take precedence. See `keysStepTool`. */
  readonly stepsTool?: boolean;
  /** Whether its button is shown. One that is offered but not available is greyed. */
  isOffered?(state: State): boolean;
  isAvailable?(state: State): boolean;
  /** `key` is the character pressed, if it came by key. */
  run(page: Page, key?: string): void;
}
