// What a user can do to a tab, for the laws to draw from.
import fc from 'fast-check';
import { writeHash, writeTextHash } from '../../src/formats/link/hash';
import { TOOL_CODES } from '../../src/formats/link/view';
import { LAYOUT_KINDS } from '../../src/network/layoutKind';
import { writeSavedFile } from '../../src/formats/savedFile';
import { parseAmount } from '../../src/network/amounts';
import { answerOf, hasCurrentNetwork } from '../../src/state/document/draft';
import { textOf } from '../../src/state/document/text';
import { layoutOf } from '../../src/state/state';
import { FIRST, SECOND, plain, read } from '../support/networks';

const TABLE = 'name,downstream,litres,lon,lat\nUlm,,2,10,48\nHof,Ulm,3,11,50\nCham,Ulm,1,12,49\n';
const PINNED = { network: { ...read(FIRST), pins: Int32Array.of(-1, 1, -1, -1, -1) }, layout: 'radial' };
const TEXTS = [
  FIRST,
  SECOND,
  TABLE,
  `${FIRST}42\n4 1 4 1 4\n`,
  `${FIRST}42\n4 1 4 1 1\n`,
  '5 4\n3',
  writeSavedFile(PINNED),
];
const ANSWERS = ['42\n4 1 4 1 4', '39\n4 4 4 1 4', '57\n4 2 4 1 4', 'x', ''];
const EDITS = [
  'addTributary',
  'deletePoint',
  'makeMouth',
  'setOrder',
  'namePoint',
  'pin',
  'removeBeer',
  'setPrice',
];

const oneOf = (list, number) => list[number % list.length];

export const OPENINGS = {
  example: (tab, number) => tab.openExample(oneOf(['first', 'second', 'fourBeers'], number)),
  blank: (tab) => tab.openBlank(),
  file: (tab, number) => void tab.openFile(tab.world.file(oneOf(TEXTS, number))),
  textLink: (tab, number) => tab.goTo(writeTextHash(oneOf(TEXTS.slice(0, -1), number))),
  link: (tab) => tab.goTo(writeHash(PINNED)),
  generated: (tab, seed) =>
    void tab.openGenerated({ shape: 'river', points: 6, beers: 3, maxAmount: 9, seed }),
};

export const MOVES = {
  ...OPENINGS,
  back: (tab) => tab.goBack(),
  damagedLink: (tab, number) => tab.goTo(`#v1.${number}`),
  recent: (tab, number) => void tab.openRecent(oneOf(tab.world.records.get('recent') ?? [{}], number).id),
  paste: (tab, number) => tab.paste(oneOf(TEXTS, number)),
  type: (tab, number) => tab.type(oneOf(TEXTS.slice(0, -1), number)),
  edit: (tab, number) => {
    const { keys, beerKeys } = tab.draft;
    const [point, beer] = [number % keys.length, (number >> 2) % beerKeys.length];
    tab.edit({
      kind: oneOf(EDITS, number >> 4),
      point,
      beer,
      amount: parseAmount(`${number}`),
      name: `${number}`,
    });
  },
  answer: (tab, number) => tab.draft.input && tab.changeAnswer(oneOf(ANSWERS, number), 'typed'),
  undo: (tab) => tab.undo(),
  redo: (tab) => tab.redo(),
  dropInput: (tab) => tab.dropInput(),
  layout: (tab, number) => tab.updateView({ layout: oneOf(LAYOUT_KINDS, number) }),
  tool: (tab, number) =>
    tab.updateView({
      tool: oneOf(['check', ...TOOL_CODES.slice(1)], number),
      step: number % 7,
    }),
  explain: (tab, number) => {
    tab.select(number % 5);
    tab.updateView({ isWhyOpen: true, previewedBeer: number % 3 });
  },
  cancel: (tab) => tab.cancelWork(),
  resume: (tab) => tab.resumeWork(),
  hide: (tab) => tab.tell('hide'),
  workerDies: ({ world }, number) => {
    let deaths = 1 + (number % 2);
    world.sabotage = () => (deaths-- > 0 ? 'die' : undefined);
  },
  timePasses: ({ world }) => world.runTimeOuts(),
};

/** Moves, each with a number to vary it and the count of replies and timers that come before the next. */
export const sessions = (
  names = [...Object.keys(MOVES), 'edit', 'edit', 'type', 'answer', 'tool'],
  maxLength = 14,
) =>
  fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(255), fc.constantFrom(0, 0, 1, 2, 3, 5, 9, 40)), {
    maxLength,
    size: 'max',
  });

export async function play(tab, session) {
  for (const [name, number, deliveries] of session) {
    await MOVES[name](tab, number);
    await tab.world.deliver(deliveries);
  }
}

/** Lets everything finish, with the user asking again for whatever was cancelled or given up. */
export async function comeToRest(tab) {
  tab.world.sabotage = () => undefined;
  await tab.world.settle();
  tab.resumeWork();
  tab.tell('hide');
  await tab.world.settle();
}

/** The document as the user sees it. */
export function documentIn({ state, draft }) {
  return {
    text: textOf(draft),
    network: draft.network && plain(draft.network),
    problem: draft.problem,
    answer: answerOf(draft),
    layout: hasCurrentNetwork(draft) && layoutOf(state),
  };
}
