import {
  type LucideIcon,
  Anchor,
  Beer,
  Focus,
  FoldHorizontal,
  GitCommitHorizontal,
  GitFork,
  Move,
  Pencil,
  Plus,
  Scissors,
  Trash2,
  UnfoldHorizontal,
} from 'lucide-react';
import type { Messages } from '../../messages/messages';
import { type PointAction, canApply } from '../../network/edits';
import { NONE } from '../../network/network';
import { mayEdit } from '../../state/document/editing';
import { type State, selectedPoint } from '../../state/state';
import { hasTributaries } from '../../state/view/folding';
import { focusRiver, inWindow } from '../panels';
import type { Command } from './command';
import type { Hotkey } from './hotkeys';

export const isMoving = ({ view }: State): boolean => view.movingKey !== NONE;
const hasPoint = (state: State): boolean => selectedPoint(state) !== NONE && !isMoving(state);
const mayApply = (state: State, kind: PointAction): boolean =>
  hasPoint(state) && mayEdit(state.history.present, { kind, point: selectedPoint(state) });
const isFolded = ({ view }: State): boolean => view.foldedKeys.includes(view.selectedKey);
const hasBranch = (state: State): boolean => hasPoint(state) && hasTributaries(state, selectedPoint(state));

/** What folding and unfolding share. One button turns into the other. */
const FOLD_TOGGLE: Omit<Command, 'label' | 'hotkeys'> = {
  help: (m) => m.help.fold,
  bar: 'branch',
  isInPointPanel: true,
  isForViewers: true,
  run: ({ actions, store }) => actions.toggleFold(store.getState().view.selectedKey),
};

/** Whether the selected branch is less than the whole river, which is also the condition for deleting it. */
function isPartOfRiver(state: State): boolean {
  const { network } = state.history.present;
  return network !== undefined && canApply(network, { kind: 'deleteBranch', point: selectedPoint(state) });
}

type NamedAction = PointAction & keyof Messages['actions'];

function pointEdit(kind: NamedAction, icon: LucideIcon, hotkey: Hotkey, alsoBy?: Hotkey[]): Command {
  return {
    label: (m) => m.actions[kind],
    icon,
    bar: 'point',
    hotkeys: [hotkey],
    alsoBy,
    isAvailable: (state) => mayApply(state, kind),
    run: ({ actions, store }) => actions.edit({ kind, point: selectedPoint(store.getState()) }),
  };
}

/** What can be done to the selected point. */
export const POINT_COMMANDS: Command[] = [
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
  { ...pointEdit('addTributary', Plus, 'A'), addsPoint: true, isInPointPanel: true },
  { ...pointEdit('addSibling', GitFork, 'S'), addsPoint: true },
  { ...pointEdit('insertPoint', GitCommitHorizontal, 'I'), addsPoint: true },
  pointEdit('makeMouth', Anchor, 'R'),
  pointEdit('deletePoint', Trash2, 'Delete', ['Backspace']),
  {
    ...FOLD_TOGGLE,
    label: (m) => m.actions.foldBranch,
    icon: FoldHorizontal,
    hotkeys: ['B'],
    isOffered: (state) => !isFolded(state),
    isAvailable: (state) => hasBranch(state) && !isFolded(state),
  },
  {
    ...FOLD_TOGGLE,
    label: (m) => m.actions.unfoldBranch,
    icon: UnfoldHorizontal,
    hotkeys: [],
    alsoBy: ['B'],
    isOffered: isFolded,
    isAvailable: isFolded,
  },
  {
    label: (m) => m.actions.focusBranch,
    icon: Focus,
    bar: 'branch',
    isInPointPanel: true,
    hotkeys: ['O'],
    isForViewers: true,
    isAvailable: (state) =>
      hasBranch(state) && isPartOfRiver(state) && state.view.focusKey !== state.view.selectedKey,
    run: ({ actions, store }) => actions.focusOn(store.getState().view.selectedKey),
  },
  {
    label: (m) => m.help.leaveFocus,
    hotkeys: ['W'],
    isForViewers: true,
    run: ({ actions }) => actions.focusOn(NONE),
  },
  {
    label: (m) => m.actions.moveBranch,
    help: (m) => m.help.moveBranch,
    icon: Move,
    bar: 'branch',
    hotkeys: ['M'],
    // A branch can be moved just when it can be deleted: both need points outside it.
    isAvailable: (state) => mayApply(state, 'deleteBranch'),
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
      if (view) panels.setState({ menuAt: inWindow(view.spotOf(view.interaction.selected) ?? view.centre) });
    },
  },
];
