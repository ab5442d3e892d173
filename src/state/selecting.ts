import { NONE } from '../network/network';
import { childrenOf, mouthsOf, positionOf, topologyOf } from '../network/topology';
import { edit } from './editing';
import { pointWithKey } from './keys';
import { presentDraft, selectedPoint, store } from './store';

export type Direction = 'downstream' | 'upstream' | 'previous' | 'next' | 'mouth';

export function selectKey(selectedKey: number = NONE): void {
  store.setState({ selectedKey });
}

/** Selects a point and takes the camera there. */
export function seekKey(key: number): void {
  store.setState({ selectedKey: key, sought: { key } });
}

/** Moves the selection along the river, or sideways among the points at the same distance from the mouth. */
export function walk(direction: Direction): void {
  const { network, keys } = presentDraft();
  if (!network) return;
  const { downstream } = network;
  const point = selectedPoint(store.getState());
  if (point === NONE || direction === 'mouth') return selectKey(keys[mouthsOf(downstream)[0]]);
  selectKey(keys[neighbourOf(downstream, point, direction)] ?? keys[point]);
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

export function startMove(movingKey: number): void {
  store.setState({ movingKey });
}

export function cancelMove(): void {
  const { movingKey } = store.getState();
  if (movingKey !== NONE) store.setState({ movingKey: NONE, selectedKey: movingKey });
}

/** Joins the waiting branch to a point. An impossible target leaves the branch waiting. */
export function finishMove(targetKey: number): void {
  const { keys } = presentDraft();
  const [point, target] = [store.getState().movingKey, targetKey].map((key) => pointWithKey(keys, key));
  if (point !== NONE && target !== NONE) edit({ kind: 'moveBranch', point, target });
}
