import {
  Anchor,
  GitCommitHorizontal,
  type LucideIcon,
  Maximize,
  Minus,
  Move,
  Plus,
  Redo2,
  Scissors,
  Trash2,
  Undo2,
} from 'lucide-react';
import type { Messages } from '../../messages/messages';
import type { PointAction } from '../../network/edits';
import { NONE } from '../../network/network';
import { mayEdit } from '../../state/document/editing';
import { type State, selectedPoint } from '../../state/state';
import type { Direction } from '../../state/view/selecting';
import type { Page } from '../page';
import { focusRiver } from '../panels';
import { type Hotkey, hotkeysOf } from './hotkeys';

export interface Command {
  label(m: Messages): string;
  /** Its line in the help, where that differs from the label. Commands with the same line share it. */
  help?(m: Messages): string;
  readonly icon?: LucideIcon;
  /** The group of buttons that it is in, if any. */
  readonly bar?: 'header' | 'point' | 'zoom';
  readonly hotkeys: Hotkey[];
  /** Other keys that do the same, and that the help leaves out. */
  readonly alsoBy?: Hotkey[];
  /** Where the focus may be for its keys: on the river unless it says otherwise. */
  readonly reach?: 'outsideText' | 'outsideFields';
  isAvailable?(state: State): boolean;
  /** `key` is the character pressed, if it came by key. */
  run(page: Page, key?: string): void;
}

const ZOOM_STEP = 1.8;
const PAN_STEP = 80;

const isMoving = ({ view }: State): boolean => view.movingKey !== NONE;
const hasPoint = (state: State): boolean => selectedPoint(state) !== NONE && !isMoving(state);
const mayApply =
  (kind: PointAction) =>
  (state: State): boolean =>
    selectedPoint(state) !== NONE && mayEdit(state.history.present, { kind, point: selectedPoint(state) });

function pointEdit(
  kind: PointAction & keyof Messages['actions'],
  icon: LucideIcon,
  hotkey: Hotkey,
  alsoBy?: Hotkey[],
): Command {
  return {
    label: (m) => m.actions[kind],
    icon,
    bar: 'point',
    hotkeys: [hotkey],
    alsoBy,
    isAvailable: (state) => hasPoint(state) && mayApply(kind)(state),
    run: ({ actions, store }) => actions.edit({ kind, point: selectedPoint(store.getState()) }),
  };
}

function walking(direction: Direction, hotkey: Hotkey, label: Command['label']): Command {
  return { label, hotkeys: [hotkey], run: ({ actions }) => actions.walk(direction) };
}

function panning(arrow: Hotkey, x: number, y: number): Command {
  return {
    label: (m) => m.help.pan,
    hotkeys: [`Shift+${arrow}`],
    run: ({ panels }) => panels.getState().riverView?.panBy(PAN_STEP * x, PAN_STEP * y),
  };
}

/** Everything that has a key. The buttons, the keys and the help are all read from here, in this order. */
export const COMMANDS: Command[] = [
  walking('downstream', '←', (m) => m.help.walk),
  walking('upstream', '→', (m) => m.help.walk),
  walking('previous', '↑', (m) => m.help.sideways),
  walking('next', '↓', (m) => m.help.sideways),
  walking('mouth', 'Home', (m) => m.help.toMouth),
  {
    label: (m) => m.help.changeOrder,
    hotkeys: ['Enter', '0–9'],
    isAvailable: hasPoint,
    run: ({ actions }, key) => actions.showField({ name: 'order', typed: key === 'Enter' ? undefined : key }),
  },
  {
    label: (m) => m.help.changeName,
    hotkeys: ['N'],
    alsoBy: ['F2'],
    isAvailable: hasPoint,
    run: ({ actions }) => actions.showField({ name: 'name' }),
  },
  pointEdit('addTributary', Plus, 'A'),
  pointEdit('insertPoint', GitCommitHorizontal, 'I'),
  {
    label: (m) => m.actions.moveBranch,
    help: (m) => m.help.moveBranch,
    icon: Move,
    bar: 'point',
    hotkeys: ['M'],
    // A branch that could be deleted leaves points behind that it could join.
    isAvailable: (state) => hasPoint(state) && mayApply('deleteBranch')(state),
    run: ({ actions, store }) => {
      actions.startMove(store.getState().view.selectedKey);
      focusRiver();
    },
  },
  {
    label: (m) => m.help.moveBranch,
    hotkeys: [],
    alsoBy: ['Enter'],
    isAvailable: isMoving,
    run: ({ actions, store }) => actions.finishMove(store.getState().view.selectedKey),
  },
  pointEdit('makeMouth', Anchor, 'R'),
  pointEdit('deletePoint', Trash2, 'Delete', ['Backspace']),
  pointEdit('deleteBranch', Scissors, 'Shift+Delete', ['Shift+Backspace']),
  {
    label: (m) => m.river.zoomIn,
    icon: Plus,
    bar: 'zoom',
    hotkeys: ['+'],
    alsoBy: ['='],
    run: ({ panels }) => panels.getState().riverView?.move(ZOOM_STEP),
  },
  {
    label: (m) => m.river.zoomOut,
    icon: Minus,
    bar: 'zoom',
    hotkeys: ['−'],
    alsoBy: ['_'],
    run: ({ panels }) => panels.getState().riverView?.move(1 / ZOOM_STEP),
  },
  {
    label: (m) => m.river.fit,
    icon: Maximize,
    bar: 'zoom',
    hotkeys: ['F'],
    run: ({ panels }) => panels.getState().riverView?.fit(),
  },
  panning('←', 1, 0),
  panning('↑', 0, 1),
  panning('↓', 0, -1),
  panning('→', -1, 0),
  {
    label: (m) => m.header.undo,
    icon: Undo2,
    bar: 'header',
    hotkeys: ['Ctrl+Z'],
    reach: 'outsideFields',
    isAvailable: ({ history }) => history.past.length > 0,
    run: ({ actions }) => actions.undo(),
  },
  {
    label: (m) => m.header.redo,
    icon: Redo2,
    bar: 'header',
    hotkeys: ['Ctrl+Y'],
    alsoBy: ['Ctrl+Shift+Z'],
    reach: 'outsideFields',
    isAvailable: ({ history }) => history.future.length > 0,
    run: ({ actions }) => actions.redo(),
  },
  {
    label: (m) => m.river.find,
    hotkeys: ['/'],
    reach: 'outsideText',
    run: () => document.getElementById('finder')?.focus(),
  },
  {
    label: (m) => m.help.title,
    hotkeys: ['?'],
    reach: 'outsideText',
    run: ({ panels }) => panels.setState({ dialog: 'help' }),
  },
  {
    label: (m) => m.help.escape,
    hotkeys: ['Esc'],
    run: ({ actions, store }) => (isMoving(store.getState()) ? actions.cancelMove() : actions.select(NONE)),
  },
];

/** Runs the command that the key stands for, among those that `reaches` lets through. */
export function runHotkey(page: Page, event: KeyboardEvent, reaches: (command: Command) => boolean): void {
  const meant = hotkeysOf(event)
    .map((hotkey) => COMMANDS.filter(({ hotkeys, alsoBy = [] }) => [...hotkeys, ...alsoBy].includes(hotkey)))
    // An unavailable Shift+Delete must not fall back on Delete.
    .find((commands) => commands.length > 0)
    ?.filter(reaches);
  if (!meant?.length) return;
  event.preventDefault();
  meant.find((command) => command.isAvailable?.(page.store.getState()) ?? true)?.run(page, event.key);
}
