import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeAnswer } from '../../src/formats/judge/write';
import { readHash } from '../../src/formats/link/hash';
import { readInput } from '../../src/formats/read';
import { layOut } from '../../src/layout/layout';
import { samePuzzle } from '../../src/network/inherit';
import { solve } from '../../src/solver/solve';
import { answerOf, isEmpty, hasCurrentNetwork } from '../../src/state/document/draft';
import { textOf } from '../../src/state/document/text';
import { current, layoutOf, selectedPoint, stageOf } from '../../src/state/state';
import { createLateJobs } from '../../src/worker/lateJobs';
import { plain } from '../support/networks';
import { World } from '../support/world';
import { MOVES, OPENINGS, comeToRest, documentIn, play, sessions } from './moves';

const RUNS = { numRuns: Number(process.env.LAW_RUNS ?? 100) };
const law = (...parts) => fc.assert(fc.asyncProperty(fc.scheduler(), ...parts), RUNS);

/** What each derived value must be, worked out afresh from the document alone. */
const FRESH = {
  result: ({ solution }, { network }) => [solution, solve(network)],
  picture: ({ result, layout }, { network, kind }) => [
    [result.solution, layout],
    [solve(network), layOut({ ...network, kind })],
  ],
  shown: ({ network, optimum, withholds }, facts) => [
    [network, optimum.total],
    [facts.network, withholds === 'planAndTotal' ? undefined : solve(facts.network).total],
  ],
  link: (hash, { network, kind }) => [
    [plain(readHash(hash).network), readHash(hash).layout],
    [plain(network), kind],
  ],
  verdict: ({ verdict, problem, causes }, { network, output }) => [
    { verdict, problem, causes },
    createLateJobs().check({ puzzle: network, output }),
  ],
  step: ({ step }, { network: puzzle, view }) => [
    step,
    createLateJobs().step({
      puzzle,
      puzzleId: '',
      index: Math.min(view.step, 2 * puzzle.downstream.length - 1),
    }).step,
  ],
  heuristics: ({ outcomes }, { network }) => [outcomes, createLateJobs().heuristics(network)],
  rows: ({ points, shown }, { network, view }) => [
    points,
    createLateJobs().sortPoints({ ...view.sorting, network, plan: shown.plan }),
  ],
  alternatives: ({ alternatives }, { network: puzzle, point }) => [
    alternatives,
    createLateJobs().alternatives({ puzzle, point }),
  ],
  preview: ({ proposal }, { network: puzzle, point, view }) => [
    proposal?.bill,
    createLateJobs().ifPinned({ puzzle, point, beer: view.previewedBeer }),
  ],
};

function expectTruthful(state, checked) {
  const draft = state.history.present;
  const facts = {
    network: draft.network,
    kind: layoutOf(state),
    output: answerOf(draft),
    view: state.view,
    point: selectedPoint(state),
  };
  const question = [
    draft.network,
    facts.kind,
    facts.output,
    facts.point,
    state.view.step,
    state.view.previewedBeer,
  ];
  for (const [name, compare] of Object.entries(FRESH)) {
    const value = current(state, name);
    const asked = [value, ...question];
    if (value === undefined || checked[name]?.every((part, index) => part === asked[index])) continue;
    checked[name] = asked;
    if (name === 'result' && !draft.input?.edits)
      expect(samePuzzle(readInput(textOf(draft), draft.input?.options).network, draft.network)).toBe(true);
    const [shown, fresh] = compare(value, facts);
    expect(shown, name).toEqual(fresh);
  }
}

test('what is shown or copied as current equals a fresh solve of the present document', () =>
  law(sessions(), async (scheduler, session) => {
    const tab = new World(scheduler).openTab();
    const states = [];
    tab.workspace.store.subscribe(() => states.push(tab.state));
    const copies = [];
    for (const move of session) {
      await play(tab, [move]);
      void tab.exportOutput().then((output) => output && copies.push([output.text, tab.draft.network]));
    }
    await comeToRest(tab);

    const checked = {};
    for (const state of states) expectTruthful(state, checked);
    for (const [copied, present] of copies) expect(copied).toBe(writeAnswer(solve(present)));
    expect(stageOf(tab.state)).toBeUndefined();
    expect(current(tab.state, 'drawn') !== undefined).toBe(hasCurrentNetwork(tab.draft));
  }));

test('opening something gives the same state whatever was open before', () =>
  law(
    sessions(),
    fc.constantFrom(...Object.keys(OPENINGS)),
    fc.nat(255),
    async (scheduler, session, way, number) => {
      const opened = async (tab) => {
        // A browser says nothing when its address is set to what it is already.
        tab.goTo('');
        tab.tell('hash');
        tab.world.sabotage = () => undefined;
        OPENINGS[way](tab, number);
        tab.tell('hash');
        await comeToRest(tab);
        const { title, isEdited, report, keys } = tab.draft;
        const view = { ...tab.state.view, tool: undefined, isWhyOpen: undefined };
        const { solution, change } = current(tab.state, 'result') ?? {};
        return {
          ...documentIn(tab),
          title,
          isEdited,
          report,
          keys,
          view,
          solution,
          change,
          refusal: tab.state.refusal,
        };
      };
      const used = new World(scheduler).openTab();
      await play(used, session);
      expect(await opened(used)).toEqual(await opened(await new World().settledTab()));
    },
  ));

test("once settled, a reload and the address bar's link both give the present document", () =>
  law(sessions(), sessions(undefined, 4), async (scheduler, session, elsewhere) => {
    const world = new World(scheduler);
    const tab = world.openTab();
    await play(tab, session);
    await comeToRest(tab);
    // If the database was silent at the start, the example only stands in, and a reload tries again.
    const isStandIn = tab.session.get('record') === undefined;
    fc.pre(!isEmpty(tab.draft) && !isStandIn);
    const present = documentIn(tab);

    // A first visit keeps the plain address, and faulty text has none of its own.
    const linked = documentIn(await new World().settledTab(tab.hash));
    if (hasCurrentNetwork(tab.draft))
      expect([linked.network, linked.layout]).toEqual([present.network, present.layout]);
    else if (tab.hash) expect(linked.text).toBe(present.text);

    const other = await world.settledTab();
    await play(other, elsewhere);
    await comeToRest(other);
    const reloaded = tab.reload();
    await world.settle();
    expect(documentIn(reloaded)).toEqual(present);
  }));

test('a tab that only looks at a document gets it back from a reload, whatever its first tab does meanwhile', () =>
  law(sessions(), sessions(['edit', 'type', 'answer', 'undo'], 4), async (scheduler, before, meanwhile) => {
    const first = await new World(scheduler).settledTab();
    await play(first, before);
    await comeToRest(first);
    const onlooker = await first.world.settledTab();
    const present = documentIn(onlooker);
    await play(first, meanwhile);
    await comeToRest(first);
    expect(documentIn(await onlooker.reload().settled())).toEqual(present);
  }));

test('a reload at any moment gives the document that was on its way', () =>
  law(sessions(), async (scheduler, session) => {
    const [tab, twin] = [await new World(scheduler).settledTab(), await new World().settledTab()];
    const lastText = session.length % 2 ? '2 2\n1 2\n3 4\n1 2\n' : '2 2\n1 x';
    await play(tab, session);
    for (const each of [tab, twin]) {
      each.tell('hash');
      each.paste(lastText);
      each.changeAnswer('10\n2 1', 'typed');
    }
    await tab.world.deliver(session.length);
    tab.world.sabotage = () => undefined;
    const reloaded = tab.reload();
    await Promise.all([reloaded.world.settle(), twin.world.settle()]);
    expect(documentIn(reloaded)).toEqual(documentIn(twin));
  }));

test('no sequence of actions in two tabs loses an edit while fewer than twelve documents exist', () => {
  const marksIn = (network) => network?.beerNames?.[0].match(/<\d+>/g) ?? [];
  const names = [
    'mark',
    'mark',
    'mark',
    'mark',
    'recent',
    'recent',
    'recent',
    'undo',
    'redo',
    'example',
    'file',
    'link',
  ];
  const mishaps = ['reload', 'reopen', 'silence', 'timePasses', 'hide'];
  const moves = fc.tuple(sessions([...names, ...mishaps], 30), fc.infiniteStream(fc.nat(1)));
  return law(moves, async (scheduler, [session, sides]) => {
    const world = new World(scheduler);
    const tabs = [world.openTab(), world.openTab()];
    const made = new Set();
    for (const [step, [name, number, deliveries]] of session.entries()) {
      const side = sides.next().value;
      const tab = tabs[side];
      const before = tab.draft;
      if (name === 'mark') {
        tab.edit({ kind: 'nameBeer', beer: 0, name: `${marksIn(before.network).join('')}<${step}>` });
        if (tab.draft !== before) made.add(`<${step}>`);
      } else if (name === 'reload') tabs[side] = tab.reload();
      else if (name === 'reopen') tabs[side] = tab.close() && world.openTab();
      else if (name === 'silence') world.database = ['silent', 'failing', 'working', 'working'][number % 4];
      else await MOVES[name](tab, number);
      // What the user takes back is not lost.
      if ((name === 'undo' || name === 'redo') && tab.draft.id === before.id)
        for (const mark of marksIn(before.network))
          if (!marksIn(tab.draft.network).includes(mark)) made.delete(mark);
      await world.deliver(deliveries);
    }
    for (const tab of tabs) expect(tab.close()).toBe(true);

    world.database = 'working';
    const visitor = await world.settledTab();
    const listing = visitor.listRecent();
    await world.settle();
    const recent = await listing;
    fc.pre(recent.filter(({ isEdited }) => isEdited).length < 12);
    const kept = [];
    for (const { id } of recent) {
      void visitor.openRecent(id);
      await world.settle();
      kept.push(...marksIn(visitor.draft.network));
    }
    expect(kept).toEqual(expect.arrayContaining([...made]));
  });
});
