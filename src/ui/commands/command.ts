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
  /** Where the focus may be for its keys: on the river unless it says otherwise. */
  readonly reach?: 'outsideText' | 'outsideFields';
  readonly addsPoint?: boolean;
  /** Whether it works in a presentation and in an embedded page, where nothing is edited. */
  readonly isForViewers?: boolean;
  /** Its keys mean it only while they step through a tool, and then before all else. */
  readonly stepsTool?: boolean;
  /** Whether it has a button now. An unavailable one is greyed instead. */
  isOffered?(state: State): boolean;
  isAvailable?(state: State): boolean;
  /** `key` is the character pressed, if it came by key. */
  run(page: Page, key?: string): void;
}
