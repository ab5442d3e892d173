// @vitest-environment jsdom
import { cleanup, render, screen, within } from '@testing-library/react';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { TOOL_CODES } from '../../src/formats/link/view';
import { en } from '../../src/messages/en';
import { beerLabel } from '../../src/messages/messages';
import { parseAmount } from '../../src/network/amounts';
import { NONE, partOfPlan } from '../../src/network/network';
import { billFor } from '../../src/solver/bill';
import { alternatingBill, greedyBill } from '../../src/solver/heuristics';
import { nearestOptimum } from '../../src/solver/nearest';
import { runGreedy } from '../../src/solver/regret';
import { solve } from '../../src/solver/solve';
import { billIfPinned } from '../../src/solver/whatIf';
import { answerOf } from '../../src/state/document/draft';
import { textOf } from '../../src/state/document/text';
import { selectedPoint } from '../../src/state/state';
import { createLateJobs } from '../../src/worker/lateJobs';
import { pictureOf } from '../../src/ui/sharing/pictures';
import { PageContext } from '../../src/ui/page';
import { Tooltip } from '../../src/ui/river/PointSummary';
import { renderPage } from '../support/page';

afterEach(cleanup);
const RUNS = { numRuns: Number(process.env.LAW_RUNS ?? 12), seed: 5 };

// The orders are large and odd, so that no other figure on the page equals a total by chance.
const TABLE = [
  'name,downstream,litres',
  'Sea,,9001',
  'Leaf,Sea,1013',
  'Ache,Sea,1109',
  'Bach,Ache,9203',
  'Cham,Bach,1307',
  'Dorf,Cham,9403',
  'Eck,Dorf,1511',
].join('\n');
const INPUTS = {
  'four beers':
    '8 5\n2 5 7 8 12\n1009 9001 3011 9103 2003 9209 3301 9403\n1 2\n1 3\n3 4\n1 5\n5 6\n5 7\n7 8\n',
  'a river where a shortcut sticks': '4 2\n1 2\n9001 1013 2111 8009\n1 2\n2 3\n3 4\n',
  'a table': TABLE,
};

const oneOf = (list, number) => list[number % list.length];
const pointFor = (tab, number) => number % tab.draft.keys.length;

const MOVES = {
  select: (tab, number) => tab.select(oneOf(tab.draft.keys, number)),
  step: (tab, number) => tab.goToStep(number % (2 * tab.draft.keys.length)),
  stepTool: (tab, number) => tab.stepTool(oneOf([1, -1], number)),
  shortcut: (tab, number) =>
    tab.updateView({ heuristic: oneOf(['greedy', 'alternating', undefined, 'greedySteps'], number) }),
  answer: (tab, number) => {
    const beers = Array.from(tab.draft.keys, (_, point) => 1 + ((number >> point) & 1));
    tab.changeAnswer(`${number}\n${beers.join(' ')}`, 'pasted');
  },
  give: (tab, number) => tab.giveBeer(oneOf(tab.draft.keys, number), oneOf([0, 1, NONE], number >> 3)),
  giveAll: (tab, number) => tab.draft.keys.forEach((key) => tab.giveBeer(key, (number >> key) & 1)),
  hint: (tab) => tab.showHint(),
  otherTool: (tab, number) =>
    tab.state.view.tool === 'try' && tab.updateView({ tool: oneOf(TOOL_CODES, number) }),
  otherSide: (tab, number) => tab.updateView({ checkShows: oneOf(['optimum', 'answer'], number) }),
  whatIf: (tab, number) => tab.updateView({ isWhyOpen: number % 3 > 0, previewedBeer: number % 2 }),
  order: (tab, number) =>
    tab.edit({
      kind: 'setOrder',
      point: pointFor(tab, number),
      amount: parseAmount(`${1001 + 37 * number}`),
    }),
  pin: (tab, number) => tab.edit({ kind: 'pin', point: pointFor(tab, number), beer: number % 2 }),
  fold: (tab, number) => tab.toggleFold(oneOf(tab.draft.keys, number)),
  undo: (tab) => tab.state.history.past.length > 1 && tab.undo(),
  present: (tab) => tab.state.view.tool && tab.updateView({ isPresenting: !tab.state.view.isPresenting }),
  escape: (tab) => tab.clearMarks(),
};
const sessions = fc.array(fc.tuple(fc.constantFrom(...Object.keys(MOVES)), fc.nat(255)), {
  minLength: 6,
  maxLength: 6,
});

/** The plan that the user has asked to see, worked out from the document and the view alone. */
function askedFor({ draft, state }) {
  const { network } = draft;
  const { tool, heuristic, checkShows, step, isWhyOpen, previewedBeer } = state.view;
  const points = network.downstream.length;
  const noBeers = Array(points).fill(NONE);
  if (tool === 'player' && step < 0) return { plan: noBeers, hidesTotal: true, hidesPlan: true };
  if (tool === 'player') {
    const { beers } = createLateJobs().step({ puzzle: network, puzzleId: '', index: step });
    const hidesPlan = step < 2 * points - 1;
    return { plan: beers, hidesTotal: step < points - 1, hidesPlan, isUnbilled: hidesPlan };
  }
  const byHand = draft.isAnswerByHand
    ? answerOf(draft)
        .split('\n')[1]
        .split(' ')
        .map((beer) => beer - 1)
        .map((beer) => (beer >= 0 ? beer : NONE))
    : noBeers;
  if (tool === 'try' && checkShows === 'answer')
    return { plan: byHand, isOther: true, runs: true, hidesTotal: true, hidesPlan: true };
  if (tool === 'try' && !byHand.includes(NONE))
    return { plan: nearestOptimum(network, byHand), isOther: true };
  if (tool === 'heuristics' && heuristic === 'greedySteps') {
    const { plan, served } = runGreedy(network);
    return {
      plan: partOfPlan(plan, served.subarray(0, step + 1)),
      isOther: true,
      runs: true,
      isUnbilled: true,
    };
  }
  if (tool === 'heuristics' && heuristic)
    return { plan: (heuristic === 'greedy' ? greedyBill : alternatingBill)(network).plan, isOther: true };
  if (tool === 'check' && /^[^?]+$/.test(answerOf(draft))) {
    const given = Int32Array.from(answerOf(draft).split('\n')[1].split(' '), (beer) => beer - 1);
    return { plan: checkShows === 'answer' ? given : nearestOptimum(network, given), isOther: true };
  }
  const { plan } = solve(network);
  const point = selectedPoint(state);
  const isPreviewing = isWhyOpen && point !== NONE && previewedBeer !== NONE && previewedBeer !== plan[point];
  const pinned = isPreviewing && billIfPinned(network, point, previewedBeer);
  return pinned ? { plan: pinned.plan, isOther: true } : { plan };
}

const textsOf = (selector) => [...document.querySelectorAll(selector)].map((each) => each.textContent);

async function expectOnePlan(tab, page) {
  const { network } = tab.draft;
  const { plan, isOther, runs, isUnbilled, hidesTotal, hidesPlan } = askedFor(tab);
  const beers = Array.from(plan, (beer) => (beer === NONE ? undefined : beerLabel(en, network, beer)));
  const bill = plan.includes(NONE) || isUnbilled ? undefined : billFor(network, plan);
  const least = en.money(solve(network).total);
  const { riverView } = page.panels.getState();
  const { scene } = riverView;

  expect(beers.map((_, point) => scene.labelOf(point).beer)).toEqual(beers);
  expect(new Set(beers.map((beer, point) => `${beer} ${scene.shades[point]}`)).size).toBe(
    new Set(beers).size,
  );

  const selected = selectedPoint(tab.state);
  if (selected !== NONE) {
    const beer = beers[selected] ?? 'No beer yet';
    expect(textsOf('.chosen-beer strong')).toEqual([beer]);
    expect(textsOf('.river .unseen').join()).toContain(`. ${beer}, `);
    const tooltip = render(
      <PageContext value={page}>
        <Tooltip view={riverView} point={selected} />
      </PageContext>,
    );
    expect(tooltip.container.querySelector('.with-dot')?.textContent).toBe(beers[selected]);
    tooltip.unmount();
  }

  const served = Int32Array.from(plan.keys()).filter((point) => plan[point] !== NONE);
  const own = bill || runs ? en.money(billFor(network, plan, served).total) : 'Unfinished';
  const totals = [...(isOther ? [own] : []), hidesTotal ? '?' : least];
  expect(textsOf('.total output')).toEqual(totals);
  expect(textsOf('.total h2').at(-1)).toMatch(/^Least total/);
  const costs = bill?.lines.map(({ cost }) => en.money(cost)) ?? [];
  expect(textsOf('.legend button > :last-child').filter((text) => text !== 'Remove all pins')).toEqual(costs);

  for (const row of document.querySelectorAll('.plan-table [aria-selected]')) {
    const cell = (column) => row.querySelector(`[data-column=${column}]`).textContent;
    expect(cell('beer')).toBe(beers[cell('point') - 1]);
  }

  const isExercise = runs && hidesTotal;
  const picture = pictureOf(en, tab.state, riverView, isExercise ? 'whole' : 'paper');
  if (isExercise) expect(Math.max(...pictureOf(en, tab.state, riverView, 'paper').scene.shades)).toBe(0);
  expect(picture.scene.shades).toBe(scene.shades);
  if (isOther && !hidesTotal)
    expect(picture.legend.title).toMatch(RegExp(`: ${own} · Least total[^:]*: ${least}$`));
  if (!picture.legend.table)
    expect(picture.legend.entries.filter(({ text }) => text.includes('restaurant'))).toHaveLength(
      costs.length,
    );

  if (isOther || hidesPlan) expect(textsOf('.output')).toEqual([]);
  if (hidesPlan) {
    expect(textsOf('.in-optimum, .why')).toEqual([]);
    expect(await tab.exportOutput()).toBeUndefined();
  }
  // A plan by hand may cost just the least total.
  if (hidesTotal && own !== least) {
    const everything = document.documentElement.outerHTML + JSON.stringify(picture.legend);
    expect(everything.replaceAll(',', '')).not.toContain(least.replaceAll(',', ''));
  }
}

test.each(TOOL_CODES)('every part of the page shows the same plan (tool: %s)', (tool) =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.values(INPUTS)), sessions, async (input, session) => {
      cleanup();
      const { tab, page, act } = await renderPage();
      await act(() => tab.paste(input));
      await act(() => {
        tab.updateView({ tool, heuristic: 'greedy' });
        tab.select(2);
        MOVES.answer(tab, session[0][1]);
      });
      await expectOnePlan(tab, page);
      for (const [move, number] of session) {
        await act(() => MOVES[move](tab, number));
        await expectOnePlan(tab, page);
      }
    }),
    RUNS,
  ),
);

/** Who is selected, folded, in focus and pinned, by the names that the page gives them. */
function whoIsWho(page) {
  const { scene } = page.panels.getState().riverView;
  const named = (points = []) => Array.from(points, (point) => scene.labelOf(point).title).sort();
  return {
    selected: within(screen.getByRole('region', { name: 'Selected point' })).getByRole('heading').firstChild
      .textContent,
    folded: named(scene.layout.folds),
    focus: textsOf('.trail [aria-current]'),
    pinned: named(scene.pinned),
  };
}

const EDITS = ['addTributary', 'insertPoint', 'deletePoint', 'deleteBranch', 'makeMouth'];

test('reordering rows, or editing and undoing, leaves the same points meant, whichever tool is open', async () => {
  const tools = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(TABLE, INPUTS['four beers']),
      fc.array(fc.nat(255), { minLength: 5, maxLength: 5 }),
      fc.shuffledSubarray([1, 2, 3, 4, 5, 6, 7], { minLength: 7 }),
      fc.noBias(fc.constantFrom(...TOOL_CODES)),
      async (input, [pinned, folded, focus, edit, edited], order, tool) => {
        tools.add(tool);
        cleanup();
        const { tab, page, act } = await renderPage();
        await act(() => tab.paste(input));
        await act(() => MOVES.pin(tab, pinned));
        await act(() => {
          tab.updateView({ tool });
          tab.select(0);
          tab.focusOn(oneOf([NONE, 2, 4], focus));
          MOVES.fold(tab, folded);
        });
        const before = whoIsWho(page);

        const { revision } = tab.draft;
        await act(() => tab.edit({ kind: oneOf(EDITS, edit), point: pointFor(tab, edited) }));
        if (tab.draft.revision !== revision) await act(() => tab.undo());
        expect(whoIsWho(page)).toEqual(before);

        if (input !== TABLE) return;
        const lines = textOf(tab.draft).split('\n');
        await act(() => tab.type([0, ...order].map((line) => lines[line]).join('\n')));
        expect(whoIsWho(page)).toEqual(before);
        expect(textsOf('.change')).toEqual([]);
      },
    ),
    { ...RUNS, numRuns: 3 * RUNS.numRuns },
  );
  expect(tools).toEqual(new Set(TOOL_CODES));
});
