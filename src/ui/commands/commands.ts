import {
  type LucideIcon,
  Anchor,
  Beer,
  Focus,
  FoldHorizontal,
  GitCommitHorizontal,
  GitFork,
  Maximize,
  Minus,
  Move,
  Pencil,
  Plus,
  Redo2,
  Scissors,
  Trash2,
  Undo2,
  UnfoldHorizontal,
} from 'lucide-react';
import type { Messages } from '../../messages/messages';
import { type PointAction, canApply } from '../../network/edits';
import { NONE } from '../../network/network';
import { mayEdit } from '../../state/document/editing';
import { type State, selectedPoint } from '../../state/state';
import { hasTributaries } from '../../state/view/folding';
import type { Direction } from '../../state/view/selecting';
import type { Page } from '../page';
import { focusRiver } from '../panels';
import { SIDES } from '../preferences';
import { type Hotkey, hotkeysOf } from './hotkeys';

export interface Command {
  label(m: Messages): string;
  /** Its line in the help, where that differs from the label. Commands with the same line share it. */
  help?(m: Messages): string;
  readonly icon?: LucideIcon;
  /** The group of buttons that it is in, if any. */
  readonly bar?: 'header' | 'fields' | 'point' | 'branch' | 'zoom';
  readonly hotkeys: Hotkey[];
  /** Other keys that do the same, and that the help leaves out. */
  readonly alsoBy?: Hotkey[];
  /** Where the focus may be for its keys: on the river unless it says otherwise. */
  readonly reach?: 'outsideText' | 'outsideFields';
  readonly addsPoint?: boolean;
  /** Whether it has a button now. An unavailable one is greyed instead. */
  isOffered?(state: State): boolean;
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

const isFolded = ({ view }: State): boolean => view.foldedKeys.includes(view.selectedKey);
const hasBranch = (state: State): boolean => hasPoint(state) && hasTributaries(state, selectedPoint(state));
const toggleFold: Command['run'] = ({ actions, store }) =>
  actions.toggleFold(store.getState().view.selectedKey);

/** A branch that could be deleted is less than the whole river. */
function isPartOfRiver(state: State): boolean {
  const { network } = state.history.present;
  return network !== undefined && canApply(network, { kind: 'deleteBranch', point: selectedPoint(state) });
}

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
    icon: Beer,
    bar: 'fields',
    hotkeys: ['Enter', '0–9'],
    isAvailable: hasPoint,
    run: ({ actions }, key) => actions.showField({ name: 'order', typed: key === 'Enter' ? undefined : key }),
  },
  {
    label: (m) => m.help.changeName,
    icon: Pencil,
    bar: 'fields',
    hotkeys: ['N'],
    alsoBy: ['F2'],
    isAvailable: hasPoint,
    run: ({ actions }) => actions.showField({ name: 'name' }),
  },
  { ...pointEdit('addTributary', Plus, 'A'), addsPoint: true },
  { ...pointEdit('addSibling', GitFork, 'S'), addsPoint: true },
  { ...pointEdit('insertPoint', GitCommitHorizontal, 'I'), addsPoint: true },
  pointEdit('makeMouth', Anchor, 'R'),
  pointEdit('deletePoint', Trash2, 'Delete', ['Backspace']),
  {
    label: (m) => m.actions.foldBranch,
    help: (m) => m.help.fold,
    icon: FoldHorizontal,
    bar: 'branch',
    hotkeys: ['B'],
    isOffered: (state) => !isFolded(state),
    isAvailable: (state) => hasBranch(state) && !isFolded(state),
    run: toggleFold,
  },
  {
    label: (m) => m.actions.unfoldBranch,
    help: (m) => m.help.fold,
    icon: UnfoldHorizontal,
    bar: 'branch',
    hotkeys: [],
    alsoBy: ['B'],
    isOffered: isFolded,
    isAvailable: isFolded,
    run: toggleFold,
  },
  {
    label: (m) => m.actions.focusBranch,
    icon: Focus,
    bar: 'branch',
    hotkeys: ['O'],
    isAvailable: (state) =>
      hasBranch(state) && isPartOfRiver(state) && state.view.focusKey !== state.view.selectedKey,
    run: ({ actions, store }) => actions.focusOn(store.getState().view.selectedKey),
  },
  {
    label: (m) => m.help.leaveFocus,
    hotkeys: ['W'],
    run: ({ actions }) => actions.focusOn(NONE),
  },
  {
    label: (m) => m.actions.moveBranch,
    help: (m) => m.help.moveBranch,
    icon: Move,
    bar: 'branch',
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
  { ...pointEdit('deleteBranch', Scissors, 'Shift+Delete', ['Shift+Backspace']), bar: 'branch' },
  {
    label: (m) => m.help.commands,
    hotkeys: ['Shift+F10'],
    alsoBy: ['ContextMenu'],
    run: ({ panels }) => {
      const view = panels.getState().riverView;
      panels.setState({ menuAt: view?.spotOf(view.attention.selected) ?? view?.centre });
    },
  },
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
  ...SIDES.map((side, index): Command => ({
    label: (m) => m.help.sides[side],
    hotkeys: ['[]'[index]],
    reach: 'outsideText',
    run: ({ preferences }) => preferences.toggleSide(side),
  })),
  {
    label: (m) => m.help.title,
    hotkeys: ['?'],
    reach: 'outsideText',
    run: ({ panels }) => panels.setState({ dialog: 'help' }),
  },
  {
    label: (m) => m.help.escape,
    hotkeys: ['Esc'],
    run: ({ actions, store }) => {
      if (isMoving(store.getState())) return actions.cancelMove();
      actions.select(NONE);
      actions.look({ pressedBeerKey: NONE });
    },
  },
];

function commandsBy(event: KeyboardEvent): Command[] {
  const byHotkey = hotkeysOf(event).map((hotkey) =>
    COMMANDS.filter(({ hotkeys, alsoBy = [] }) => [...hotkeys, ...alsoBy].includes(hotkey)),
  );
  // An unavailable Shift+Delete must not fall back on Delete.
  return byHotkey.find((commands) => commands.length > 0) ?? [];
}

/** The available command that the key stands for. */
export function commandFor({ store }: Page, event: KeyboardEvent): Command | undefined {
  return commandsBy(event).find((command) => command.isAvailable?.(store.getState()) ?? true);
}

/** Runs that command, if `reaches` lets it through. */
export function runHotkey(page: Page, event: KeyboardEvent, reaches: (command: Command) => boolean): void {
  if (!commandsBy(event).some(reaches)) return;
  event.preventDefault();
  commandFor(page, event)?.run(page, event.key);
}
