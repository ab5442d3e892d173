import { expect, test } from 'vitest';
import { checkedOutput } from '../../src/state/state';
import { startWatching } from '../../src/state/watching';
import { isShownCurrent, shownIn } from '../../src/state/shown/showing';
import { tabWith } from '../support/world';

const PAIR = '2 2\n1 2\n5\t1\n2 1\n';
const FAILING = '1 2\n5 3\n7\n';

/** A tab under `watch`, with a command whose every answer the test gives. */
async function watched({ text = PAIR, wantsFailure = false } = {}) {
  const tab = await tabWith(text);
  const asked = [];
  const ask = (route, body) => new Promise((resolve, reject) => asked.push({ route, body, resolve, reject }));
  const timers = [];
  const clock = { after: (_, run) => timers.push(run) };
  const watching = startWatching(tab.workspace, { ask, clock, wantsFailure });
  tab.updateView({ tool: 'check' });
  const last = (wanted) => asked.findLast(({ route }) => route === wanted);
  let version = 0;
  const publish = (change) =>
    tab.settled(
      last('status').resolve({
        version: ++version,
        buildId: 1,
        build: { stage: 'ready' },
        search: { stage: 'idle' },
        ...change,
      }),
    );
  const answer = (output, run = last('run')) =>
    tab.settled(run.resolve({ id: 1, buildId: 1, ending: 'answered', output }));
  const letTimePass = () => tab.settled(timers.splice(0).forEach((run) => run()));
  const setOrder = (whole) =>
    tab.settled(tab.edit({ kind: 'setOrder', point: 0, amount: { whole, millionths: 0 } }));
  await publish();
  return { tab, watching, last, publish, answer, letTimePass, setOrder };
}
const found = { search: { stage: 'found', input: FAILING, points: 1 } };

test('the program gets the text with its segments as they were written, and its answer is the plan on show', async () => {
  const { tab, last, answer } = await watched();
  expect(last('run').body).toBe(PAIR);
  await answer('11\n2 1\n');
  expect(shownIn(tab.state)).toMatchObject({ owner: 'check', plan: Int32Array.of(1, 0) });
});

test('a table is written as the judge’s text, and what the judge could not give is not run', async () => {
  expect((await watched({ text: 'id,downstream,litres\na,,2\nb,a,1\n' })).last('run').body).toBe(
    '2 2\n1 2\n2 1\n1 2\n',
  );
  const { last, watching } = await watched({ text: '1 2\n1.5 2\n1\n' });
  expect([last('run'), watching.store.getState().run.report]).toEqual([undefined, undefined]);
});

test('an answer is never judged against another network than its own', async () => {
  const { tab, last, answer, setOrder, letTimePass } = await watched();
  await answer('11\n2 1\n');
  await setOrder(6);
  const overtaken = last('run');
  await setOrder(7);
  await answer('13\n2 1\n', overtaken);
  expect(checkedOutput(tab.state)).toBeUndefined();
  await letTimePass();
  expect(shownIn(tab.state)).toMatchObject({ owner: 'solver', bill: { total: 9_000_000_000_000n } });
});

test('an answer of an earlier build is not current', async () => {
  const { tab, answer, publish } = await watched();
  await answer('11\n2 1\n');
  await publish({ buildId: 2, build: { stage: 'compiling' } });
  expect([checkedOutput(tab.state), isShownCurrent(tab.state)]).toEqual([undefined, false]);
});

test('the first failure opens by itself, and later ones are only offered', async () => {
  const { tab, watching, publish } = await watched({ wantsFailure: true });
  await publish(found);
  expect(tab.state.history.present.input.text).toBe(FAILING);
  await tab.settled(tab.paste(PAIR));
  await publish({ buildId: 2, ...found });
  expect([tab.state.history.present.input.text, watching.store.getState().offer.input]).toEqual([
    PAIR,
    FAILING,
  ]);
});

test('a failure that was asked for does not replace what was edited meanwhile', async () => {
  const { tab, watching, publish, setOrder } = await watched();
  watching.findFailure();
  await setOrder(6);
  await publish(found);
  expect(tab.state.history.present.network.orders.whole[0]).toBe(6);
  await tab.settled(watching.findFailure());
  expect(tab.state.history.present.input.text).toBe(FAILING);
});

test('the first failure is only offered while another tool is open', async () => {
  const { tab, watching, publish } = await watched({ wantsFailure: true });
  tab.updateView({ tool: 'player' });
  await publish(found);
  expect([tab.draft.input.text, watching.store.getState().offer.input]).toEqual([PAIR, FAILING]);
});

test('one failed request is repeated, and three in a row mean that the command has ended', async () => {
  const { tab, watching, last, letTimePass } = await watched();
  for (const hasEnded of [undefined, undefined, true]) {
    await tab.settled(last('status').reject(new Error('refused')));
    await letTimePass();
    expect(watching.store.getState().hasEnded).toBe(hasEnded);
  }
  expect(tab.state.programOutput).toBeUndefined();
});
