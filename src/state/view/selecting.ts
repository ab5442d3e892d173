import { NONE } from '../../network/network';
import { childrenOf, mouthsOf, positionOf, topologyOf } from '../../network/topology';
import type { Core } from '../core';
import type { Result } from '../derived/result';
import { type Editing, mayEdit } from '../document/editing';
import { pointWithKey } from '../document/keys';
import { keyOfPoint, selectedPoint } from '../state';
import { type Settings, type View, withSelection } from './view';

export type Direction = 'downstream' | 'upstream' | 'previous' | 'next' | 'mouth';

export interface Selecting {
  look(settings: Partial<Settings>): void;
  select(key: number): void;
  /** Selects a result's point and takes the camera there. */
  seek(result: Result, point: number): void;
  /** Moves the selection along the river, or sideways among the points at the same distance from the mouth. */
  walk(direction: Direction): void;
  showField(field: View['field']): void;
  startMove(key: number): void;
  cancelMove(): void;
  /** Joins the waiting branch to a point. An impossible target leaves the branch waiting. */
  finishMove(targetKey: number): void;
}

export function createSelecting({ get, set }: Core, { edit }: Editing): Selecting {
  const change = (parts: Partial<View>): void => set({ view: { ...get().view, ...parts } });
  const select = (key: number): void => set({ view: withSelection(get().view, key) });
  return {
    // Playing and presenting belong to the player, and end with it.
    look: (settings) =>
      change('tool' in settings ? { isPlaying: false, isPresenting: false, ...settings } : settings),
    select,
    seek(result, point) {
      const key = keyOfPoint(get(), result, point);
      if (key !== NONE) set({ view: { ...withSelection(get().view, key), sought: { key } } });
    },
    walk(direction) {
      const { network, keys } = get().history.present;
      if (!network) return;
      const { downstream } = network;
      const point = selectedPoint(get());
      const { focusKey } = get().view;
      if (point === NONE && direction !== 'mouth' && focusKey !== NONE) select(focusKey);
      else if (point === NONE || direction === 'mouth') select(keys[mouthsOf(downstream)[0]]);
      else select(keys[neighbourOf(downstream, point, direction)] ?? keys[point]);
    },
    showField: (field) => change({ field: selectedPoint(get()) === NONE ? undefined : field }),
    startMove: (movingKey) => change({ movingKey }),
    cancelMove() {
      const { view } = get();
      if (view.movingKey !== NONE) set({ view: { ...withSelection(view, view.movingKey), movingKey: NONE } });
    },
    finishMove(targetKey) {
      const { history, view } = get();
      const [point, target] = [view.movingKey, targetKey].map((key) =>
        pointWithKey(history.present.keys, key),
      );
      const move = { kind: 'moveBranch', point, target } as const;
      if (point === NONE || target === NONE || !mayEdit(history.present, move)) return;
      edit(move);
      select(view.movingKey);
    },
  };
}

function neighbourOf(downstream: Int32Array, point: number, direction: Direction): number {
  const topology = topologyOf(downstream);
  if (direction === 'downstream') return downstream[point];
  if (direction === 'upstream') return childrenOf(topology, point)[0] ?? NONE;
  const beside = topology.traversal[positionOf(topology, point) + (direction === 'next' ? 1 : -1)] ?? NONE;
  let [a, b] = [point, beside];
  while (a !== NONE && b !== NONE) [a, b] = [downstream[a], downstream[b]];
  return a === b ? beside : NONE;
}
