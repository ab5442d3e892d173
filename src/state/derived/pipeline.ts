import { LAYOUTS } from '../../network/layoutKind';
import { type Network, NONE, puzzleOf } from '../../network/network';
import { type Input, hasNetwork, lastGood } from '../document/draft';
import { conversionToast, withRewritten } from '../document/handEdits';
import { withTreeStateFitted, withTreeStateMoved } from '../document/treeState';
import { withReading } from '../document/reading';
import { newId } from '../ids';
import { layoutOf, stageOf } from '../state';
import { cutOf, hidesPoints } from '../view/folding';
import { viewFrom, withLinkedAnswer } from '../view/linking';
import { viewAfterChange } from '../view/view';
import { type Derivation, derivation } from './derivation';
import { isOnlyRenamed, resultAfter } from './result';
import type { Values } from './values';

// The derivations that every document needs: read the text, solve, lay out, and write the link.

export const reading: Derivation<Values['reading']> = derivation({
  sourcesOf: ({ history: { present } }) =>
    present.isUnread && present.input && !present.input.edits ? { input: present.input } : undefined,
  make: ({ input: { text, options } }, { queues, signal }) =>
    queues.solver.run('read', { text, options }, signal),
  applyTo: (state, read) => {
    const { history, view } = state;
    const draft = withReading(history.present, read, lastGood(history)?.network);
    // A link that is pasted as a whole new text brings its view and answer, as it would from the address bar.
    const linked = history.present.network ? undefined : read.view;
    const present = withLinkedAnswer(draft, linked);
    const followed = viewAfterChange(withTreeStateMoved(view, present, 'after', 'intended'), present);
    const changed = {
      ...state,
      history: { ...history, present },
      view: { ...followed, ...(linked && viewFrom(linked)), layout: view.layout ?? read.layout },
    };
    return withTreeStateFitted(changed, state, 'text');
  },
});

/** Writes hand edits into the table, or writes a new table for a network of several basins. See `handEdits.ts`. */
export const rewriting: Derivation<Values['rewriting']> = derivation({
  sourcesOf: ({ history: { present } }): { input?: Input; network?: Network } | undefined => {
    if (present.input?.edits) return { input: present.input };
    return present.awaitsTable ? { network: present.network } : undefined;
  },
  // This waits for the picture. But a restored table with pending edits cannot be read until they are written.
  isDue: (state) => state.history.present.isUnread === true || !stageOf(state),
  make: async ({ input, network }, { queues: { side }, signal }) => {
    const table = input && { text: input.text, options: input.options, edits: input.edits ?? [] };
    const job = table
      ? side.run('rewriteTable', table, signal)
      : network && side.run('writeTable', network, signal);
    // If the worker fails, the text is converted as if it could not hold the edit, so that it never stays outdated.
    return { rewritten: await job?.catch(() => undefined) };
  },
  applyTo: ({ history }, { rewritten }) => {
    if (!hasNetwork(history.present)) return {};
    const present = withRewritten(history.present, rewritten);
    return { history: { ...history, present }, ...conversionToast(history.present, present, 'byEdit') };
  },
});

export const result: Derivation<Values['result']> = derivation({
  outlastsDocument: true,
  sourcesOf: ({ history }) => {
    const good = lastGood(history);
    return good && { documentId: good.id, network: good.network, keys: good.keys, beerKeys: good.beerKeys };
  },
  isDue: ({ history }) => !history.present.isUnread,
  make: async (sources, { queues, signal, last }) => {
    if (last && isOnlyRenamed(last, sources)) return { ...last, ...sources, id: newId() };
    const solution = await queues.solver.run('solve', puzzleOf(sources.network), signal);
    return resultAfter(last, { ...sources, id: newId(), solution });
  },
});

export const layout: Derivation<Values['layout']> = derivation({
  outlastsDocument: true,
  // Amounts and names are not among the sources, so editing them needs no new layout.
  sourcesOf: (state) => {
    const drawn = lastGood(state.history);
    if (!drawn) return undefined;
    const kind = layoutOf(state);
    const { downstream, coordinates } = drawn.network;
    const { foldedKeys, focusKey } = state.view;
    return {
      kind,
      downstream,
      coordinates: LAYOUTS[kind].isGeographic ? coordinates : undefined,
      ...(hidesPoints(state.view) && { keys: drawn.keys, foldedKeys, focusKey }),
    };
  },
  isDue: ({ history }) => !history.present.isUnread,
  make: ({ keys, foldedKeys = [], focusKey = NONE, ...request }, { queues, signal }) =>
    queues.layout.run('layOut', { ...request, cut: keys && cutOf(keys, foldedKeys, focusKey) }, signal),
});

export const link: Derivation<Values['link']> = derivation({
  sourcesOf: (state) => {
    const network = lastGood(state.history)?.network;
    return network && { network, layout: layoutOf(state) };
  },
  // It is made only on request, by the address bar, the autosave or `Copy link`.
  isDue: () => false,
  make: (stored, { queues, signal }) => queues.side.run('writeHash', stored, signal),
});
