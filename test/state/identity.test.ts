import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseAmount } from '../../src/network/amounts';
import { NONE } from '../../src/network/network';
import { originsBetween, pointWithKey } from '../../src/state/document/keys';
import { textOf } from '../../src/state/document/text';
import { current } from '../../src/state/state';
import { plain, puzzles, read, texts } from '../support/networks';
import { tabWith } from '../support/world';

const TABLE = 'name,downstream,litres\nSea,,9\nLeaf,Sea,1\nA,Sea,1\nB,A,9\nC,B,1\nD,C,9\nE,D,1\n';

/** One step of its own, as a cut or a paste within the text is. */
const change = (tab, text) => tab.settled(tab.changeText({ text, entry: 'pasted', replacesAll: false }));
const pointNamed = ({ draft }, name) => draft.network.pointNames.indexOf(name);
const keyNamed = (tab, name) => tab.draft.keys[pointNamed(tab, name)];

/** What is selected, folded, in focus and pinned, by name. */
function treeStateIn({ draft: { keys, network }, state: { view } }) {
  const nameOf = (key) => network.pointNames[keys.indexOf(key)];
  return {
    selected: nameOf(view.selectedKey),
    focus: nameOf(view.focusKey),
    folded: view.foldedKeys.map(nameOf),
    pins: Object.fromEntries(
      plain(network).points.flatMap(({ name, pin }) => (pin === NONE ? [] : [[name, pin]])),
    ),
  };
}

async function arranged(text = TABLE) {
  const tab = await tabWith(text);
  await tab.settled(tab.edit({ kind: 'pin', point: pointNamed(tab, 'C'), beer: 1 }));
  tab.focusOn(keyNamed(tab, 'A'));
  tab.toggleFold(keyNamed(tab, 'C'));
  return tab;
}
const ARRANGED = { selected: 'C', focus: 'A', folded: ['C'], pins: { C: 1 } };

test('keys are found in any order', () => {
  const keys = fc.uniqueArray(fc.nat(60), { minLength: 1 }).map((list) => Int32Array.from(list));
  fc.assert(
    fc.property(keys, keys, (before, after) => {
      const places = after.map((key) => before.indexOf(key));
      expect(originsBetween(before, after)).toEqual(places);
      expect(after.map((key) => pointWithKey(before, key))).toEqual(places);
    }),
  );
});

test('deleting a row changes the beer of no other point', async () => {
  const tab = await change(await tabWith(TABLE), TABLE.replace('Leaf,Sea,1\n', ''));
  expect(current(tab.state, 'result').change.points).toHaveLength(0);
});

test.each([
  ['a table', TABLE, TABLE.replace('Leaf,Sea,1\n', '')],
  ['named pairs', 'Leaf -> Sea\nA -> Sea\nB -> A\nC -> B\nD -> C\n', 'D -> C\nA -> Sea\nB -> A\nC -> B\n'],
  ['pairs with no direction', 'Sea Leaf\nSea A\nA B\nB C\nC D\n', 'D C\nA B\nSea A\nB C\n'],
  ['DOT', 'digraph { Leaf -> Sea; D -> C -> B -> A -> Sea }', 'digraph { B -> A -> Sea; D -> C -> B }'],
  ['Newick', '(Leaf,(((D)C)B)A)Sea;', '((((D)C)B)A)Sea;'],
  ...[[{ name: 'Leaf' }]].map((leaf) => {
    const chain = (...[name, ...rest]) => ({ name, children: rest.length ? [chain(...rest)] : [] });
    const tree = (others) => JSON.stringify({ name: 'Sea', children: [...others, chain(...'ABCD')] });
    return ['nested JSON', tree(leaf), tree([])];
  }),
])(
  'in %s, the selection, folds, focus and pins stay with their points through a deletion and its undoing',
  async (_, text, changed) => {
    const tab = await arranged(text);
    expect(treeStateIn(await change(tab, changed))).toEqual(ARRANGED);
    expect(treeStateIn(await tab.settled(tab.undo()))).toEqual(ARRANGED);
  },
);

test('a point of Newick that has no name is known by its tributaries', async () => {
  const tab = await tabWith('((A,B),((C,D),E));');
  const belowC = () => tab.draft.keys[tab.draft.network.downstream[pointNamed(tab, 'C')]];
  const [key, mouthKey] = [belowC(), tab.draft.keys[0]];
  await change(tab, '(((C,D),E));');
  expect([belowC(), tab.draft.keys[0]]).toEqual([key, mouthKey]);
});

test.each(['Sea', 'A', 'B', 'C', 'D'])(
  'the row of %s, cut and pasted elsewhere, is the same point',
  async (name) => {
    const tab = await arranged();
    const key = keyNamed(tab, name);
    const [row] = new RegExp(`^${name},.*\n`, 'm').exec(TABLE);
    const rest = TABLE.replace(row, '');
    await change(tab, rest);
    await change(tab, `${rest},,`.replace('9', 'x'));
    expect(tab.draft.problem).toBeDefined();
    await change(tab, rest + row);
    expect([keyNamed(tab, name), treeStateIn(tab)]).toEqual([key, ARRANGED]);
    for (const travel of ['undo', 'redo']) {
      for (let step = 0; step < 3; step++) await tab.settled(tab[travel]());
      expect(treeStateIn(tab)).toEqual(ARRANGED);
    }
  },
);

test.each([
  ['F', 'D E'],
  ['E', 'D E'],
  ['F', 'E F'],
])('the chosen mouth %s stays when the line %s is cut and pasted back', async (name, line) => {
  const pairs = 'A B\nB C\nC D\nD E\nE F\n';
  const tab = await change(await tabWith(pairs), `${pairs}\n`);
  await tab.settled(tab.edit({ kind: 'makeMouth', point: pointNamed(tab, name) }));
  const rest = pairs.replace(`${line}\n`, '');
  await change(tab, rest);
  const { downstream, pointNames } = (await change(tab, `${line}\n${rest}`)).draft.network;
  expect(pointNames.filter((_, point) => downstream[point] === NONE)).toEqual([name]);
});

test('an id that is retyped letter by letter stays its point, even past the id of a deleted one', async () => {
  const tab = await tabWith('name,downstream\nSea,\nE,Sea\nE1,Sea\n');
  const key = keyNamed(tab, 'E1');
  for (const id of ['E1', 'E', '', 'F']) await tab.settled(tab.type(`name,downstream\nSea,\n${id},Sea\n`));
  expect(keyNamed(tab, 'F')).toBe(key);
});

test('no key comes back for another point or beer, whatever was deleted or undone', async () => {
  const tab = await tabWith('2 2\n1 2\n1 1\n1 2\n');
  const added = [];
  const add = () => {
    tab.edit({ kind: 'addTributary', point: 0 });
    tab.edit({ kind: 'addBeer' });
    added.push(tab.draft.keys[2], tab.draft.beerKeys[2]);
  };
  add();
  tab.edit({ kind: 'deletePoint', point: 2 });
  tab.edit({ kind: 'removeBeer', beer: 2 });
  add();
  tab.undo();
  tab.undo();
  tab.edit({ kind: 'setOrder', point: 0, amount: parseAmount('5') });
  add();
  expect(new Set(added).size).toBe(6);
});

test('a selected point that trades places with a hidden one opens the fold', async () => {
  const tab = await tabWith('name,downstream\nSea,\nA,Sea\nB,A\nC,Sea\n');
  tab.toggleFold(keyNamed(tab, 'A'));
  tab.select(keyNamed(tab, 'C'));
  await change(tab, 'name,downstream\nSea,\nA,Sea\nC,A\nB,Sea\n');
  expect(treeStateIn(tab)).toMatchObject({ selected: 'C', folded: [] });
});

test('undo leaves the tree state alone once the user has changed it', async () => {
  const tab = await tabWith(TABLE);
  tab.edit({ kind: 'addTributary', point: 0 });
  tab.toggleFold(keyNamed(tab, 'B'));
  expect(treeStateIn(await tab.settled(tab.undo()))).toMatchObject({ selected: 'B', folded: ['B'] });
});

const MENU = 'id,downstream,pinned,menu_name,menu_price\n1,,3,a,1\n2,1,,b,2\n,,,c,3\n,,,d,4\n';
test.each([
  ['the judge’s text', '2 4\n1 2 3 4\n1 1\n1 2\n', (tab) => tab.type('2 3\n1 3 4\n1 1\n1 2\n')],
  ['the prices beside a table', TABLE, (tab) => tab.changeReadOptions({ prices: '1 3 4' })],
  ['a table’s menu', MENU, (tab) => tab.type(MENU.replace('b,2', ',').replace(',3,a', ',2,a'))],
])('a beer that leaves %s takes its name along, and the pins stay with theirs', async (_, text, retype) => {
  const tab = await tabWith(text);
  await tab.settled(tab.changeReadOptions({ prices: '1 2 3 4' }));
  [...'abcd'].forEach((name, beer) => tab.edit({ kind: 'nameBeer', beer, name }));
  await tab.settled(tab.edit({ kind: 'pin', point: 0, beer: 2 }));
  const { beerKeys } = tab.draft;
  const { network } = (await tab.settled(retype(tab))).draft;
  expect([network.beerNames, network.pins[0]]).toEqual([['a', 'c', 'd'], 1]);
  expect(tab.draft.beerKeys).toEqual(beerKeys.filter((_, beer) => beer !== 1));
});

const FORK = 'id,parent,litres\nA,,2\nB,A,3\nC,A,4\nD,B,5\n';
const warnsOfBeer = ({ draft }) => draft.report.notices.some(({ kind }) => kind === 'beerGone');

/** B is pinned to the last of three beers with default prices, which has a name. */
async function withBock() {
  const tab = await tabWith(FORK);
  tab.edit({ kind: 'nameBeer', beer: 2, name: 'Bock' });
  return tab.settled(tab.edit({ kind: 'pin', point: 1, beer: 2 }));
}

test('a named or pinned beer outlasts a cut that would shorten the default prices', async () => {
  const rest = FORK.replace('C,A,4\n', '');
  const tab = await change(await withBock(), rest);
  expect(read(rest, tab.draft.input.options).prices).toEqual(tab.draft.network.prices);
  await change(tab, `${rest}C,A,4\n`);
  expect([treeStateIn(tab).pins, tab.draft.network.beerNames[2]]).toEqual([{ B: 2 }, 'Bock']);
  const unmarked = await change(await tabWith(FORK), rest);
  expect(texts(unmarked.draft.network.prices)).toEqual(['1', '2']);
});

test.each([[['3 4 6 7 9']], [['1.5 2 2.5 3']], [['5 6 7', '1 1.5 2 3', '']], [['5 6 7', '8 9 10 11']]])(
  'where the prices %s tell nothing, beers go by their numbers',
  async (lists) => {
    const tab = await withBock();
    for (const prices of lists) await tab.settled(tab.changeReadOptions({ prices }));
    expect([treeStateIn(tab).pins, tab.draft.network.beerNames[2]]).toEqual([{ B: 2 }, 'Bock']);
    expect([current(tab.state, 'result').change.points.length, warnsOfBeer(tab)]).toEqual([0, false]);
  },
);

test('beers that are matched neither by price nor by number are new', async () => {
  const tab = await withBock();
  for (const prices of ['5 6 7', '5 1 2 3 7']) await tab.settled(tab.changeReadOptions({ prices }));
  const [old, keys] = [[0, 1, 2], Array.from(tab.draft.beerKeys)];
  expect(keys.map((key) => old.indexOf(key))).toEqual([0, 1, NONE, NONE, 2]);
});

test.each([
  ['a name', { kind: 'nameBeer', beer: 2, name: 'Bock' }, true],
  ['a pin', { kind: 'pin', point: 1, beer: 2 }, true],
  ['neither', { kind: 'pin', point: 1, beer: 1 }, false],
])('a beer that leaves with %s: there is a warning only if something is lost', async (_, edit, warns) => {
  const tab = await tabWith(FORK);
  tab.edit(edit);
  expect(warnsOfBeer(await tab.settled(tab.changeReadOptions({ prices: '4 5' })))).toBe(warns);
});

test.each([
  ['whole', ''],
  ['faulty', 'x'],
])('pins follow their rows after a reload with the text %s', async (_, slip) => {
  const first = await arranged();
  const shorter = TABLE.replace('Leaf,Sea,1\n', '');
  await change(first, shorter.replace('9', `9${slip}`));
  const tab = await first.reload().settled();
  await change(tab, shorter.replace('Sea,,9\n', '') + 'Sea,,9\n');
  expect(treeStateIn(tab).pins).toEqual({ C: 1 });
});

const EDITS = `addTributary addSibling insertPoint deletePoint deleteBranch makeMouth keepBasin moveBranch
  setOrder namePoint pin clearPins addBeer removeBeer setPrice nameBeer`.split(/\s+/);

test('reordering a table’s rows, or editing and undoing, leaves the same points selected, folded, in focus and pinned', async () => {
  const picks = fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(0, 2, 40));
  const marking = fc.array(fc.tuple(fc.constantFrom('toggleFold', 'focusOn', 'select', 'pin'), fc.nat()), {
    minLength: 3,
  });
  const steps = fc.array(fc.tuple(fc.constantFrom(...EDITS, 'cut', 'cut', 'cut'), picks), { maxLength: 4 });
  const ranks = fc.infiniteStream(fc.nat());
  const law = fc.asyncProperty(
    puzzles({ points: 9 }),
    marking,
    steps,
    ranks,
    async ({ downstream }, marks, list, rank) => {
      const rows = Array.from(downstream, (below, point) => `p${point},${below === NONE ? '' : `p${below}`}`);
      const tableOf = (lines) => ['id,downstream', ...lines].join('\n');
      const tab = await tabWith(tableOf(rows));
      for (const [mark, pick] of marks) {
        const point = pick % rows.length;
        if (mark === 'pin') tab.edit({ kind: 'pin', point, beer: pick % 2 });
        else tab[mark](tab.draft.keys[point]);
      }
      const expected = treeStateIn(await tab.settled());

      const shuffled = rows.map((row) => [rank.next().value, row]).sort(([a], [b]) => a - b);
      await change(tab, tableOf(shuffled.map(([, row]) => row)));
      expect(treeStateIn(tab)).toEqual(expected);

      const { length } = tab.state.history.past;
      for (const [kind, [a, b, deliveries]] of list) {
        const [points, beers] = [tab.draft.keys.length, tab.draft.beerKeys.length];
        const text = textOf(tab.draft)
          .split('\n')
          .toSpliced(1 + (a % points), 1)
          .join('\n');
        const subjects = { point: a % points, target: b % points, beer: b % beers };
        if (kind === 'cut') tab.changeText({ text, entry: 'pasted', replacesAll: false });
        else tab.edit({ kind, ...subjects, amount: parseAmount('7'), name: 'Ulm' });
        await tab.world.deliver(deliveries);
      }
      while (tab.state.history.past.length > length) await tab.settled(tab.undo());
      expect(treeStateIn(tab)).toEqual(expected);
      expect(treeStateIn(await tab.settled(tab.undo()))).toEqual(expected);
    },
  );
  await fc.assert(law, { numRuns: Number(process.env.LAW_RUNS ?? 100) });
});
