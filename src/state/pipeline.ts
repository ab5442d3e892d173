import type { Layout, LayoutRequest } from '../layout/layout';
import { type Network, puzzleOf } from '../network/network';
import { type Draft, type Input, withReading } from './draft';
import { resultAfter } from './result';
import { presentDraft, store } from './store';
import { layoutLane, solverLane } from './workers';

/** What each step was last asked for, so that it is asked once. */
let asked: { input?: Input; network?: Network; layout?: LayoutRequest } = {};
let laidOut: { request: LayoutRequest; layout: Layout } | undefined;
let revision = 0;

/** Keeps the result and the picture following the present draft: read, solve, lay out. */
export function startPipeline(): () => void {
  asked = {};
  advance();
  return store.subscribe(advance);
}

function advance(): void {
  const { history, result, picture, isHalted } = store.getState();
  const draft = history.present;
  if (isHalted) asked = {};
  if (isHalted) return;
  if (draft.isUnread && draft.input) return void read(draft.input);
  asked.input = undefined;
  const { network } = draft;
  if (!network) return;

  // On two cores a layout beside the solver would delay the total by more than it gains.
  if (result?.network !== network) return void solve(draft, network);
  asked.network = undefined;
  const request = {
    kind: draft.layout,
    downstream: network.downstream,
    coordinates: draft.layout === 'map' ? network.coordinates : undefined,
  };
  if (!laidOut || !isSameRequest(laidOut.request, request)) return void layOut(request);
  asked.layout = undefined;
  layoutLane.cancel('layOut');
  if (picture?.result !== result || picture.layout !== laidOut.layout) {
    store.setState({ picture: { result, layout: laidOut.layout } });
  }
}

async function read(input: Input): Promise<void> {
  if (asked.input === input) return;
  asked.input = input;
  const reply = await solverLane.run('read', { text: input.text, options: input.options });
  const { history } = store.getState();
  if (!reply || history.present.input !== input || !history.present.isUnread) return;
  store.setState({ history: { ...history, present: withReading(history.present, reply.output) } });
}

async function solve({ keys, networkDocumentId: documentId }: Draft, network: Network): Promise<void> {
  if (asked.network === network) return;
  asked.network = network;
  const reply = await solverLane.run('solve', puzzleOf(network));
  if (asked.network === network && reply) asked.network = undefined;
  if (!reply || presentDraft().network !== network) return;
  const solved = { revision: ++revision, documentId, network, keys, solution: reply.output };
  store.setState(({ result }) => ({ result: resultAfter(result, solved) }));
}

async function layOut(request: LayoutRequest): Promise<void> {
  if (asked.layout && isSameRequest(asked.layout, request)) return;
  asked.layout = request;
  const reply = await layoutLane.run('layOut', request);
  if (!reply) return;
  laidOut = { request, layout: reply.output };
  advance();
}

/** Amounts and names play no part, so editing them skips the layout. */
function isSameRequest(a: LayoutRequest, b: LayoutRequest): boolean {
  return a.kind === b.kind && a.downstream === b.downstream && a.coordinates === b.coordinates;
}
