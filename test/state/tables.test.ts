import fc from 'fast-check';
import { expect, test } from 'vitest';
import { normaliseLineEnds } from '../../src/formats/decode';
import { readInput } from '../../src/formats/read';
import { writePlanTable } from '../../src/formats/table/write';
import { en } from '../../src/messages/en';
import { parseAmount } from '../../src/network/amounts';
import { applyEdit, canApply } from '../../src/network/edits';
import { NONE } from '../../src/network/network';
import { solve } from '../../src/solver/solve';
import { originsBetween } from '../../src/state/document/keys';
import { textOf } from '../../src/state/document/text';
import { current } from '../../src/state/state';
import { FIRST, anyAmount, networks, plain, puzzles, read, texts } from '../support/networks';
import { World, totalIn } from '../support/world';

const RUNS = { numRuns: Number(process.env.LAW_RUNS ?? 120) };
const TABLE = 'id,parent,litres,note\n11,,2,a\n12,11,3,b\n13,12,4,c\n';
const order = (point, litres) => ({ kind: 'setOrder', point, amount: parseAmount(litres) });
const toastIn = ({ state }) => state.toast?.message(en);

async function opened(text) {
  const tab = await new World().settledTab();
  return tab.settled(tab.paste(text));
}

const EDITS = `addTributary addSibling insertPoint deletePoint deleteBranch makeMouth keepBasin moveBranch
  setOrder namePoint pin clearPins addBeer removeBeer setPrice nameBeer`.split(/\s+/);
const names = fc.constantFrom('Ulm', 'Bad Tölz', 'a, b; c|d', '=1+1', '"Au"', "'s", '2', 'NA', 'Total', '');
const steps = fc.array(
  fc.tuple(fc.constantFrom(...EDITS), fc.nat(), fc.nat(), anyAmount, names, fc.constantFrom(0, 0, 3, 99)),
  { minLength: 1, maxLength: 6 },
);

const partsByKey = ({ network, keys }) =>
  new Map(
    plain(network).points.flatMap(({ name, order, downstream }, point) =>
      Object.entries({ name, order, downstream: keys[downstream] }).map(([part, value]) => [
        `${part} ${keys[point]}`,
        value,
      ]),
    ),
  );

/** Makes the edits, some before the last has reached the text. Gives the network that they should lead to. */
async function makeEdits(tab, list) {
  let expected = tab.draft.network;
  const touched = new Set();
  for (const [kind, a, b, amount, name, deliveries] of list) {
    const [points, beers] = [tab.draft.keys.length, tab.draft.beerKeys.length];
    const edit = {
      kind,
      point: a % points,
      target: b % points,
      beer: b % beers,
      amount: parseAmount(amount),
      name,
    };
    // A point with no name may have been given its id for one.
    expected = { ...expected, pointNames: tab.draft.network.pointNames };
    if (canApply(expected, edit)) expected = applyEdit(expected, edit).network;
    const before = partsByKey(tab.draft);
    tab.edit(edit);
    for (const [part, value] of partsByKey(tab.draft)) if (before.get(part) !== value) touched.add(part);
    await tab.world.deliver(deliveries);
  }
  await tab.settled();
  const shown = plain(tab.draft.network);
  const wanted = plain(expected);
  wanted.points.forEach((point, at) => /^(R?\d*)$/.test(point.name) && (point.name = shown.points[at].name));
  return { shown, wanted, touched };
}

const habits = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t', '|', ' '),
  padding: fc.constantFrom('', '', ' '),
  isQuoted: fc.boolean(),
  hasHeader: fc.boolean(),
  hasLitres: fc.boolean(),
  hasNames: fc.boolean(),
  idOf: fc.constantFrom(
    (row) => `${row + 1}`,
    (row) => `${70 - 3 * row}`,
    (row) => `R0${row}`,
    (row) => `Ort${'abcdefgh'[row]}`,
  ),
  mouth: fc.constantFrom('', 'NA', '0', '-1', 'own'),
  mark: fc.constantFrom('.', ','),
  unit: fc.constantFrom('', '', 'hl'),
  title: fc.constantFrom([], ['# Gauges', '']),
  ending: fc.constantFrom([], [''], ['# The end', '']),
});

/** Each row's third cell is a note that no other row has. */
function tableOf({ downstream, orders }, habit) {
  const { delimiter, padding, isQuoted, hasLitres, hasNames, idOf } = habit;
  const mouth = habit.mouth || (delimiter === ' ' ? 'NA' : '');
  const written = (cells) =>
    cells.map(
      (cell, column) => (column ? padding : '') + (isQuoted || cell.includes(delimiter) ? `"${cell}"` : cell),
    );
  const optional = (litres, name) => [...(hasLitres ? [litres] : []), ...(hasNames ? [name] : [])];
  const rows = texts(orders).map((litres, row) => {
    const below = downstream[row] === NONE ? mouth.replace('own', idOf(row)) : idOf(downstream[row]);
    const amount = litres.replace(/\.\d{3}$/, '$&0').replace('.', habit.mark) + habit.unit;
    return written([idOf(row), below, `note${row}x`, ...optional(amount, `Town${'ABCDEFGH'[row]}`)]);
  });
  const header = habit.hasHeader ? [written(['id', 'parent', 'note', ...optional('litres', 'name')])] : [];
  const columns = {
    id: '1',
    downstream: '2',
    litres: hasLitres ? '4' : '',
    name: hasNames ? `${4 + hasLitres}` : '',
  };
  const text = [
    ...habit.title,
    ...[...header, ...rows].map((cells) => cells.join(delimiter)),
    ...habit.ending,
  ].join('\n');
  return { text, rows, options: habit.hasHeader ? {} : { columns } };
}

test('after any edits a table reads as the edited network, and the cells that they left alone are as they were', () =>
  fc.assert(
    fc.asyncProperty(puzzles({ amount: anyAmount }), habits, steps, async (puzzle, habit, list) => {
      const { text, rows, options } = tableOf(puzzle, habit);
      const { network: asRead, format } = readInput(text, options);
      fc.pre(format === 'table' && asRead?.downstream.join() === puzzle.downstream.join());
      const tab = await opened(text);
      await tab.settled(tab.changeReadOptions(options));
      const first = tab.draft;
      const { shown, wanted, touched } = await makeEdits(tab, list);
      const { input, keys, network } = tab.draft;
      expect(shown).toEqual(wanted);
      // The last few rows of a table with no header may not show which is the delimiter, or the first row.
      fc.pre(habit.hasHeader || keys.length > 3 || !toastIn(tab));
      expect(toastIn(tab)).toBeUndefined();
      const { pins, beerNames } = network;
      expect(plain({ ...read(input.text, input.options), pins, beerNames })).toEqual(shown);

      const lines = input.text.split('\n');
      const origins = originsBetween(first.keys, keys);
      const kept = Array.from(origins).filter((row) => row !== NONE);
      expect(input.text.match(/note\dx/g) ?? []).toEqual(kept.map((row) => `note${row}x`));
      expect(lines.filter((line) => /^#|^$/.test(line))).toEqual([...habit.title, ...habit.ending]);
      kept.forEach((row) => {
        const wasTouched = (part, at = row) => touched.has(`${part} ${first.keys[at]}`);
        const below = puzzle.downstream[row] === NONE ? row : puzzle.downstream[row];
        const mayDiffer = [
          wasTouched('name') && !habit.hasNames,
          wasTouched('downstream') || (wasTouched('name', below) && !habit.hasNames),
          false,
          ...(habit.hasLitres ? [wasTouched('order')] : []),
          wasTouched('name'),
        ];
        const escaped = (cell) => cell.replace(/[.|]/g, '\\$&');
        const cells = rows[row].map((cell, column) => (mayDiffer[column] ? '.*' : escaped(cell)));
        const gap = escaped(habit.delimiter);
        expect(input.text).toMatch(new RegExp(`^${cells.join(gap)}(${gap}|$)`, 'm'));
      });
    }),
    RUNS,
  ));

test('after any edits the plan’s own table reads as the edited network, with its beers and pins', () =>
  fc.assert(
    fc.asyncProperty(networks(names), fc.constantFrom('.', ','), steps, async (network, mark, list) => {
      const tab = await opened(normaliseLineEnds(writePlanTable(network, solve(network).plan, mark)));
      const { shown, wanted } = await makeEdits(tab, list);
      expect(toastIn(tab)).toBeUndefined();
      expect(shown).toEqual(wanted);
      expect(plain(read(textOf(tab.draft), tab.draft.input.options))).toEqual(shown);
    }),
    RUNS,
  ));

test('edits in a row need no worker, and the text that follows closes no field and hides no change', async () => {
  const tab = await opened(TABLE);
  tab.edit({ kind: 'addTributary', point: 0 });
  tab.edit(order(3, '50'));
  tab.edit({ kind: 'addSibling', point: 3 });
  await tab.settled();
  expect(textOf(tab.draft)).toBe(`${TABLE}14,11,50,\n15,11,1,\n`);
  expect([tab.state.view.field?.name, tab.draft.network.pointNames[4]]).toEqual(['order', '15']);
  expect(current(tab.state, 'result').change.total).toBeGreaterThan(0n);
  expect(textOf((await tab.settled(tab.undo())).draft)).toBe(`${TABLE}14,11,50,\n`);
});

test('prices go to the options, and with pins and beer names they last through retyping and a reload', async () => {
  const first = await opened(TABLE);
  first.edit({ kind: 'setPrice', beer: 0, amount: parseAmount('1.125') });
  first.edit({ kind: 'nameBeer', beer: 1, name: 'Helles' });
  first.edit({ kind: 'pin', point: 2, beer: 1 });
  expect(first.draft.input).toMatchObject({ text: TABLE, options: { prices: '1.1250 2' } });
  expect(first.draft.report.notices.map(({ kind }) => kind)).not.toContain('defaultPrices');
  const tab = await first.reload().settled();
  const { beers, points } = plain(
    (await tab.settled(tab.type(TABLE.replace('11,,2,a\n', '')))).draft.network,
  );
  expect([beers[0].price, beers[1].name, points[1].pin]).toEqual(['1.125', 'Helles', 1]);
});

test('an edit that had not reached the text when the page closed does so after the reload', async () => {
  const first = await opened(TABLE);
  first.edit({ kind: 'pin', point: 2, beer: 1 });
  first.edit({ kind: 'deletePoint', point: 1 });
  const { draft } = await first.reload().settled();
  expect([textOf(draft), draft.network.pins[1]]).toEqual(['id,parent,litres,note\n11,,2,a\n13,11,4,c\n', 1]);
});

test.each([
  ['typing', (tab) => tab.type(`${TABLE}\n`)],
  ['another choice of column', (tab) => tab.changeReadOptions({ columns: { name: 'note' } })],
])('%s before an edit has reached the text wins, and the page says so', async (_, act) => {
  const tab = await opened(TABLE);
  tab.edit(order(0, '9'));
  await tab.settled(act(tab));
  expect([totalIn(tab), toastIn(tab)]).toEqual(['12', en.editLeftOut]);
  expect(textOf((await tab.settled(tab.undo())).draft)).toContain('11,,9,a');
});

test('going back from a faulty table gives the table', async () => {
  const tab = await opened(TABLE);
  for (const litres of ['5', 'x', 'xy']) await tab.settled(tab.type(TABLE.replace('3,b', `${litres},b`)));
  await tab.settled(tab.dropInput());
  expect([textOf(tab.draft), tab.draft.problem]).toEqual([TABLE.replace('3,b', '5,b'), undefined]);
});

test.each([
  ['at once', (tab) => tab, `# Mine\n${FIRST}`],
  ['after a reload', (tab) => tab.reload().settled(), FIRST],
])('going back %s from judge’s text that looks like Newick converts nothing', async (_, wait, text) => {
  const first = await opened(`# Mine\n${FIRST}`);
  const tab = await wait(await first.settled(first.type(`(${FIRST}`)));
  expect(tab.draft.report.format).toBe('newick');
  await tab.settled(tab.dropInput());
  expect([textOf(tab.draft), toastIn(tab)]).toEqual([text, undefined]);
  expect(tab.world.records.get('recent')).toHaveLength(1);
});

test('going back after a reload from a table that looks like judge’s text says so, and keeps the table', async () => {
  const faulty = '11,,2,a';
  const first = await opened(TABLE);
  const tab = await (await first.settled(first.type(faulty))).reload().settled();
  expect(tab.draft.report.format).toBe('judge');
  await tab.settled(tab.dropInput());
  expect([totalIn(tab), toastIn(tab)]).toEqual(['12', en.converted.onRequest]);
  await tab.settled(tab.openRecent(tab.world.records.get('recent')[1].id));
  expect(textOf(tab.draft)).toBe(faulty);
});

test('a long table keeps its text in the autosave', async () => {
  const long = TABLE.replace(',c', `,${'c'.repeat(4_000_000)}`);
  const first = await opened(long);
  await first.settled(first.edit(order(0, '9')));
  const tab = await first.reload().settled();
  expect(textOf(tab.draft) === long.replace('2,a', '9,a')).toBe(true);
});

const TOO_BIG = TABLE.replace(',c', `,${'c'.repeat(20_000)}`);
async function openedTooBigToRescue() {
  const tab = await opened(TOO_BIG);
  const { shared } = tab.world;
  const { set } = shared;
  shared.set = (key, value) => !(value?.length > 10_000) && set(key, value);
  return tab;
}

test('leaving just after an edit of a table too big to rescue asks, and keeps the edit beside the table', async () => {
  const first = await openedTooBigToRescue();
  const { world, hash, session } = first;
  first.edit(order(0, '9'));
  expect(first.close()).toBe(false);
  const tab = await world.openTab(hash, session).settled();
  expect(texts(tab.draft.network.orders)).toEqual(['9', '3', '4']);
  await tab.settled(tab.edit(order(0, '8')));
  const [, table, ...others] = world.records.get('recent');
  await tab.settled(tab.openRecent(table.id));
  expect([textOf(tab.draft) === TOO_BIG, others]).toEqual([true, []]);
});

test('staying after that question leaves the edited table, and no copy', async () => {
  const tab = await openedTooBigToRescue();
  tab.edit(order(0, '9'));
  tab.tell('leave');
  const { world } = await tab.settled();
  expect(world.records.get('recent')).toMatchObject([{ format: 'table', total: totalIn(tab) }]);
  expect(world.shared.keysStarting('rescue')).toEqual([]);
});

test('a rescue without its text does not replace a table that was only looked at', async () => {
  const first = await openedTooBigToRescue();
  first.updateView({ layout: 'radial' });
  expect(first.close()).toBe(true);
  const tab = await first.world.settledTab();
  await tab.settled(tab.openRecent(tab.world.records.get('recent').at(-1).id));
  expect(textOf(tab.draft) === TOO_BIG).toBe(true);
});

const NAMES_FIRST = 'name,id,parent\nSea,1,\nA,2,1\nB,3,2\nC,4,3\n';
const unwritable = (tab) => tab.edit({ kind: 'namePoint', point: 0, name: '# Sea' });
const { byEdit, onRequest, toTable } = en.converted;

test.each([
  ['an edit of Newick', '(((C)B)A)Sea;', (tab) => tab.edit(order(0, '5')), byEdit],
  ['an edit of DOT', 'digraph { A -> Sea; B -> A; C -> B }', (tab) => tab.edit(order(0, '5')), byEdit],
  ['an edit of a table of segments', 'from,to\nA,Sea\nB,A\nC,B\n', (tab) => tab.edit(order(0, '5')), byEdit],
  ['an edit that a table cannot hold', NAMES_FIRST, unwritable, byEdit],
  [
    'such an edit, saved before that was known',
    NAMES_FIRST,
    async (tab) => {
      tab.world.hold(/rewriteTable/);
      await tab.settled(unwritable(tab));
      tab.world.hold();
    },
    byEdit,
  ],
  [
    'an edit whose worker fails',
    NAMES_FIRST,
    (tab) => {
      tab.world.sabotage = ({ name }) => (name === 'rewriteTable' ? 'die' : undefined);
      tab.edit(order(0, '5'));
    },
    byEdit,
  ],
  ['a request', NAMES_FIRST, (tab) => tab.dropInput(), onRequest],
  [
    'an edit of several basins',
    'A -> Sea\nB -> A\nC -> B\nX -> Y\n',
    (tab) => tab.edit(order(0, '5')),
    toTable,
  ],
])(
  '%s converts the text, says so, leaves the view alone and keeps the original',
  async (_, text, act, sentence) => {
    const tab = await opened(text);
    const keyOf = (name) => tab.draft.keys[tab.draft.network.pointNames.indexOf(name)];
    tab.focusOn(keyOf('A'));
    tab.toggleFold(keyOf('B'));
    const [{ view }, { layout, shown: result }] = [tab.state, current((await tab.settled()).state, 'drawn')];
    await tab.settled(await act(tab));
    expect(toastIn(tab)).toBe(sentence);
    expect(plain(read(textOf(tab.draft))).points.map((point) => point.order)).toEqual(
      texts(tab.draft.network.orders),
    );
    expect(tab.state.view).toEqual(view);
    expect(current(tab.state, 'drawn').layout).toBe(layout);
    expect(current(tab.state, 'result').documentId).toBe(result.documentId);

    const newText = textOf(tab.draft);
    const reloaded = await tab.reload().settled();
    expect(textOf(reloaded.draft)).toBe(newText);
    const [, original, ...others] = await reloaded.world.awaited(reloaded.listRecent());
    await reloaded.settled(reloaded.openRecent(original.id));
    expect([textOf(reloaded.draft), toastIn(reloaded), others]).toEqual([text, undefined, []]);
  },
);

test.each([
  ['Undo', (tab) => tab.undo()],
  ['the recent list', (tab) => tab.openRecent(tab.world.records.get('recent')[1].id)],
])('%s goes back from a conversion, and ends its toast', async (_, goBack) => {
  const tab = await opened('(A,B)C;');
  await tab.settled(tab.edit(order(0, '5')));
  await tab.settled(goBack(tab));
  expect([textOf(tab.draft), toastIn(tab)]).toEqual(['(A,B)C;', undefined]);
});

test('a table that is converted only after a reload is kept too', async () => {
  const first = await opened(NAMES_FIRST);
  unwritable(first);
  const tab = await first.reload().settled();
  expect([toastIn(tab), tab.draft.network.pointNames[0]]).toEqual([byEdit, '# Sea']);
  await tab.settled(tab.openRecent(tab.world.records.get('recent')[1].id));
  expect(textOf(tab.draft)).toBe(NAMES_FIRST);
});

test('going back to several basins whose text is no longer at hand gives a new table', async () => {
  const first = await opened('id,parent\n1,\n2,\n3,2\n');
  await first.settled(first.type('3 x'));
  const tab = await first.reload().settled();
  await tab.settled(tab.dropInput());
  expect([Array.from(read(textOf(tab.draft)).downstream), toastIn(tab)]).toEqual([[NONE, NONE, 1], toTable]);
});

test('the text that is saved has the edits that were still on their way', async () => {
  const tab = await opened(TABLE);
  tab.edit(order(0, '9'));
  const { content } = await tab.world.awaited(tab.exportText());
  expect(content).toBe(`\ufeff${TABLE.replace('2,a', '9,a')}`);
});
