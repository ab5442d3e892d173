import { type LucideIcon, Maximize, Minus, Plus, Presentation, Redo2, Undo2, X } from 'lucide-react';
import type { RiverView } from '../../canvas/view/view';
import { NONE } from '../../network/network';
import type { State } from '../../state/state';
import { openToolOf } from '../../state/tools/tools';
import { hasSteps } from '../../state/view/playing';
import type { Direction } from '../../state/view/walking';
import { type Page, isLocked } from '../page';
import { SIDES } from '../preferences';
import type { Command } from './command';
import { type Hotkey, hotkeysOf } from './hotkeys';
import { POINT_COMMANDS, isMoving } from './pointCommands';
import { TRY_COMMANDS } from './tryCommands';

type Zoom = 'zoomIn' | 'zoomOut' | 'fit';

const ZOOM_STEP = 1.8;
const PAN_STEP = 80;

function walking(direction: Direction | 'mouth', hotkey: Hotkey, label: Command['label']): Command {
  return { label, hotkeys: [hotkey], isForViewers: true, run: ({ actions }) => actions.walk(direction) };
}

function panning(arrow: Hotkey, x: number, y: number): Command {
  return {
    label: (m) => m.help.pan,
    hotkeys: [`Shift+${arrow}`],
    isForViewers: true,
    run: ({ panels }) => panels.getState().riverView?.panBy(PAN_STEP * x, PAN_STEP * y),
  };
}

function zooming(name: Zoom, icon: LucideIcon, hotkey: Hotkey, move: (view: RiverView) => void): Command {
  const run: Command['run'] = ({ panels }) => {
    const { riverView } = panels.getState();
    if (riverView) move(riverView);
  };
  return { label: (m) => m.river[name], icon, bar: 'zoom', hotkeys: [hotkey], isForViewers: true, run };
}

function stepping(by: 1 | -1, label: Command['label'], hotkeys: Hotkey[], alsoBy: Hotkey[]): Command {
  return {
    label,
    hotkeys,
    alsoBy,
    stepsTool: true,
    scope: 'outsideText',
    isForViewers: true,
    run: ({ actions }) => actions.stepTool(by),
  };
}

/** Every command. The buttons, the keys and the help are all read from here, in this order. */
export const COMMANDS: Command[] = [
  walking('left', '←', (m) => m.help.walk),
  walking('right', '→', (m) => m.help.walk),
  walking('up', '↑', (m) => m.help.walk),
  walking('down', '↓', (m) => m.help.walk),
  walking('mouth', 'Home', (m) => m.help.toMouth),
  ...TRY_COMMANDS,
  ...POINT_COMMANDS,
  { ...zooming('zoomIn', Plus, '+', (view) => view.move(ZOOM_STEP)), alsoBy: ['='] },
  { ...zooming('zoomOut', Minus, '−', (view) => view.move(1 / ZOOM_STEP)), alsoBy: ['_'] },
  zooming('fit', Maximize, 'F', (view) => view.showWhole()),
  panning('←', 1, 0),
  panning('↑', 0, 1),
  panning('↓', 0, -1),
  panning('→', -1, 0),
  {
    label: (m) => m.header.undo,
    icon: Undo2,
    bar: 'header',
    hotkeys: ['Ctrl+Z'],
    scope: 'outsideFields',
    isAvailable: ({ history }) => history.past.length > 0,
    run: ({ actions }) => actions.undo(),
  },
  {
    label: (m) => m.header.redo,
    icon: Redo2,
    bar: 'header',
    hotkeys: ['Ctrl+Y'],
    alsoBy: ['Ctrl+Shift+Z'],
    scope: 'outsideFields',
    isAvailable: ({ history }) => history.future.length > 0,
    run: ({ actions }) => actions.redo(),
  },
  {
    label: (m) => m.river.find,
    hotkeys: ['/'],
    scope: 'outsideText',
    run: () => document.getElementById('finder')?.focus(),
  },
  ...SIDES.map((side, index): Command => ({
    label: (m) => m.help.sides[side],
    hotkeys: ['[]'[index]],
    scope: 'outsideText',
    run: ({ preferences }) => preferences.toggleSide(side),
  })),
  {
    label: (m) => m.player.present,
    icon: Presentation,
    bar: 'present',
    hotkeys: ['P'],
    scope: 'outsideText',
    run: ({ actions, store }) => {
      actions.cancelMove();
      actions.updateView({ tool: store.getState().view.tool ?? 'player', isPresenting: true });
    },
  },
  {
    label: (m) => m.player.leave,
    help: (m) => m.help.escape,
    icon: X,
    bar: 'presenting',
    hotkeys: [],
    run: ({ actions }) => actions.updateView({ isPresenting: false }),
  },
  stepping(1, (m) => m.help.forward, ['→', 'Space', 'PageDown'], ['↓']),
  stepping(-1, (m) => m.help.back, ['←', 'PageUp'], ['↑', 'Shift+Space']),
  {
    label: (m) => m.help.title,
    hotkeys: ['?'],
    scope: 'outsideText',
    run: ({ panels }) => panels.setState({ dialog: 'help' }),
  },
  {
    label: (m) => m.help.escape,
    hotkeys: ['Esc'],
    isForViewers: true,
    run: ({ actions, store }) => {
      if (isMoving(store.getState())) return actions.cancelMove();
      actions.select(NONE);
    },
  },
];

/**
 * Whether the arrow keys step through the open tool instead of walking the river. They do in a tool with steps and in a
 * presentation, unless a branch is being moved, which needs them to reach its target.
 */
function keysStepTool(state: State): boolean {
  const { isPresenting = false } = state.view;
  return (hasSteps(state.view) || isPresenting) && openToolOf(state).stepBy !== undefined && !isMoving(state);
}

/** The commands that the key press may mean. If one steps through the open tool, it displaces the others. */
function commandsBy(page: Page, event: KeyboardEvent): Command[] {
  const allowed = COMMANDS.filter((command) => command.isForViewers || !isLocked(page));
  const byHotkey = hotkeysOf(event).map((hotkey) =>
    allowed.filter(({ hotkeys, alsoBy = [] }) => [...hotkeys, ...alsoBy].includes(hotkey)),
  );
  // An unavailable Shift+Delete must not fall back on Delete.
  const meant = byHotkey.find((commands) => commands.length > 0) ?? [];
  const ofTool = keysStepTool(page.store.getState()) ? meant.filter((command) => command.stepsTool) : [];
  return ofTool.length > 0 ? ofTool : meant.filter((command) => !command.stepsTool);
}

/** The available command that the key stands for. */
export function commandFor(page: Page, event: KeyboardEvent): Command | undefined {
  return firstAvailable(page, commandsBy(page, event));
}

function firstAvailable({ store }: Page, commands: Command[]): Command | undefined {
  return commands.find((command) => command.isAvailable?.(store.getState()) ?? true);
}

/**
 * Runs the key's command, if `isInScope` accepts it. The browser's own action is prevented even if it is unavailable.
 */
export function runHotkey(page: Page, event: KeyboardEvent, isInScope: (command: Command) => boolean): void {
  const inScope = commandsBy(page, event).filter(isInScope);
  if (inScope.length > 0) event.preventDefault();
  firstAvailable(page, inScope)?.run(page, event.key);
}
