// The components that the first screen does not need, which `Late` loads on demand. They share one chunk, because a
// failed chunk can be retried only if it imports no other late one: see `importAgainIfNeeded`.
export { Dialogs } from './header/Dialogs';
export { BeerList } from './input/BeerList';
export { PointPanel } from './plan/PointPanel';
export { PrintSheet } from './sharing/PrintSheet';
export { Check, Clues, PlanSwitch } from './tools/Check';
export { Faults } from './tools/Faults';
export { Heuristics } from './tools/Heuristics';
export { PlanTable } from './tools/PlanTable';
export { Player } from './tools/Player';
export { ContextMenu } from './river/ContextMenu';
export { Try } from './tools/Try';
