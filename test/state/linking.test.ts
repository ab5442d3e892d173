import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readHash, withViewPrefix, writeHash, writeViewPrefix } from '../../src/formats/link/hash';
import { HEURISTICS, TOOL_CODES } from '../../src/formats/link/view';
import { attempt } from '../../src/formats/problems';
import { drawnIn } from '../../src/state/shown/showing';
import { current } from '../../src/state/state';
import { linkedViewOf } from '../../src/state/view/linking';
import { SECOND, plain, read } from '../support/networks';
import { World } from '../support/world';

const PLAIN = writeHash({ network: read(SECOND), layout: 'tidy' });
const point = fc.integer({ min: -1, max: 7 });
const views = fc.record({
  tool: fc.constantFrom(...TOOL_CODES),
  step: fc.integer({ min: -1, max: 15 }),
  fault: fc.nat(7),
  heuristic: fc.constantFrom(...HEURISTICS),
  showsOptimum: fc.boolean(),
  isWhyOpen: fc.boolean(),
  selected: point,
  focus: point,
  folded: fc.array(fc.nat(7), { maxLength: 4 }),
  answer: fc.string({ unit: 'grapheme' }).map((text) => text.replace(/^\ufeff+/, '')),
});

test('a view comes back from its link, and no cut or changed link opens', () => {
  const law = fc.property(views, fc.nat(), (view, pick) => {
    const hash = withViewPrefix(PLAIN, writeViewPrefix(view));
    expect(readHash(hash).view).toEqual(view);
    const at = 4 + (pick % (hash.length - 4));
    expect(attempt(() => readHash(hash.slice(0, at))).problem.kind).toBe('linkCut');
    expect(
      attempt(() => readHash(hash.slice(0, at) + (hash[at] === '1' ? '2' : '1') + hash.slice(at + 1)))
        .problem,
    ).toBeDefined();
  });
  fc.assert(law, { numRuns: 100 });
});

async function checking() {
  const tab = new World().openTab();
  tab.paste(SECOND);
  await tab.settled();
  expect((await tab.world.awaited(tab.exportLink())).hash).toBe(PLAIN);
  // After this, keys are no longer the points' numbers.
  tab.edit({ kind: 'deletePoint', point: 1 });
  tab.changeAnswer('19\n5 2 4 2 4 4 5', 'pasted');
  tab.focusOn(3);
  tab.toggleFold(4);
  tab.updateView({ tool: 'check', fault: 1 });
  return tab.settled();
}

test.each([
  ['in a new tab', (hash) => new World().openTab(hash)],
  ['after a reload', async (hash) => (await new World().openTab(hash).settled()).reload()],
  [
    'pasted',
    async (hash) => {
      const tab = await new World().openTab().settled();
      tab.paste(`https://example.org/${hash}`);
      return tab;
    },
  ],
])('the tool, answer, fault, selection, folds and focus open %s', async (_, open) => {
  const tab = await checking();
  const { hash } = await tab.world.awaited(tab.exportLink());
  const other = await (await open(hash)).settled();
  expect(linkedViewOf(other.state)).toEqual({
    ...linkedViewOf(tab.state),
    selected: 3,
    focus: 2,
    folded: [3],
    fault: 1,
  });
  expect(current(other.state, 'fault').fault).toEqual(current(tab.state, 'fault').fault);
});

test('stepping and selecting leave the address alone', async () => {
  const tab = await checking();
  const { hash } = tab;
  tab.updateView({ tool: 'player', step: 3 });
  tab.select(5);
  expect([(await tab.settled()).hash, hash.slice(0, 4)]).toEqual([hash, '#v1.']);
});

test('the released link of version 2 opens whole', () => {
  const { network, view } = readHash(
    readFileSync(new URL('../formats/released/v2-link.txt', import.meta.url), 'utf8').trim(),
  );
  expect(plain(network)).toEqual(plain(read(SECOND)));
  expect(view).toEqual({
    tool: 'check',
    step: 9,
    fault: 1,
    heuristic: 'greedy',
    showsOptimum: true,
    isWhyOpen: true,
    selected: 4,
    focus: 3,
    folded: [4],
    answer: '12\n2 2 2 4 2 4 4 4',
  });
});

test('the river shows no beer while the player’s first step is on its way', async () => {
  const tab = await new World().settledTab(PLAIN);
  tab.world.hold(/job (branchCosts|step)/);
  tab.updateView({ tool: 'player', step: 0 });
  expect([...drawnIn((await tab.settled()).state).shown.plan]).toEqual(Array(8).fill(-1));
});

test.each(['', PLAIN])(
  'a reload keeps the step and the presentation, and a fresh visit does not (%#)',
  async (hash) => {
    const tab = await new World().settledTab(hash);
    tab.updateView({ tool: 'player', step: 3, isPresenting: true });
    const reloaded = await (await tab.settled()).reload().reload().settled();
    expect(reloaded.state.view).toMatchObject({ tool: 'player', step: 3, isPresenting: true });
    expect((await reloaded.navigate(hash).settled()).state.view.tool).toBeUndefined();
  },
);

test('a link to a step makes way once the step changes, so that it can be followed again', async () => {
  const tab = await new World().settledTab(PLAIN);
  tab.updateView({ tool: 'player', step: 1 });
  const { hash } = await tab.world.awaited(tab.exportLink());
  const other = await new World().settledTab(hash);
  expect(other.hash).toBe(hash);
  other.goToStep(4);
  expect((await other.settled()).hash).toBe(PLAIN);
  other.goTo(hash);
  expect((await other.settled()).state.view.step).toBe(1);
});

test('a reload keeps any tool that is being presented', async () => {
  const tab = await new World().settledTab(PLAIN);
  const presented = { tool: 'heuristics', heuristic: 'greedy', isPresenting: true };
  tab.updateView(presented);
  expect((await (await tab.settled()).reload().settled()).state.view).toMatchObject(presented);
});
