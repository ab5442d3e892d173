import type { KeyboardEvent } from 'react';
import type { RiverView } from '../../canvas/view';
import type { PointAction } from '../../network/edits';
import { NONE } from '../../network/network';
import { edit } from '../../state/editing';
import { type Direction, cancelMove, finishMove, selectKey, startMove, walk } from '../../state/selecting';
import { selectedPoint, store } from '../../state/store';
import { usePanels } from '../panels';

export const ZOOM_STEP = 1.8;
const PAN_STEP = 80;

const ARROWS: Record<string, [Direction, panX: number, panY: number] | undefined> = {
  ArrowLeft: ['downstream', 1, 0],
  ArrowRight: ['upstream', -1, 0],
  ArrowUp: ['previous', 0, 1],
  ArrowDown: ['next', 0, -1],
};
const EDITS: Record<string, PointAction | undefined> = {
  a: 'addTributary',
  i: 'insertPoint',
  r: 'makeMouth',
  Delete: 'deletePoint',
  Backspace: 'deletePoint',
};

/** The keys of the river. The help dialog lists them. */
export function handleRiverKey(event: KeyboardEvent, view: RiverView): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  if (moveAround(key, event.shiftKey, view) || actOnSelection(key, event.shiftKey)) event.preventDefault();
}

function moveAround(key: string, withShift: boolean, view: RiverView): boolean {
  const arrow = ARROWS[key];
  if (arrow && withShift) view.panBy(PAN_STEP * arrow[1], PAN_STEP * arrow[2]);
  else if (arrow) walk(arrow[0]);
  else if (key === 'Home') walk('mouth');
  else if (key === '+' || key === '=') view.move(ZOOM_STEP);
  else if (key === '-' || key === '_') view.move(1 / ZOOM_STEP);
  else if (key === 'f') view.fit();
  else return false;
  return true;
}

function actOnSelection(key: string, withShift: boolean): boolean {
  const state = store.getState();
  const point = selectedPoint(state);
  const kind = EDITS[key];
  if (state.movingKey !== NONE) {
    if (key === 'Escape') cancelMove();
    else if (key === 'Enter') finishMove(state.selectedKey);
    else return false;
  } else if (point === NONE) return false;
  else if (kind) edit({ kind: kind === 'deletePoint' && withShift ? 'deleteBranch' : kind, point });
  else if (key === 'Escape') selectKey();
  else if (key === 'm') startMove(state.selectedKey);
  else if (key === 'n' || key === 'F2') usePanels.setState({ inPlace: { field: 'name' } });
  else if (key === 'Enter') usePanels.setState({ inPlace: { field: 'order' } });
  else if (/^\d$/.test(key)) usePanels.setState({ inPlace: { field: 'order', typed: key } });
  else return false;
  return true;
}
