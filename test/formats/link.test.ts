// Links that we never write: each is built field by field, as docs/formats.md lists them, with one thing wrong.
import { deflateSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { BitReader, BitWriter } from '../../src/formats/link/bits';
import {
  carriesView,
  readHash,
  writeHash,
  writeTextHash,
  writeViewPrefix,
} from '../../src/formats/link/hash';
import { pack, unpack } from '../../src/formats/link/packing';
import { unpackText } from '../../src/formats/link/text';
import { NO_VIEW, packView, unpackView } from '../../src/formats/link/view';
import { attempt } from '../../src/formats/problems';
import { MAX_BYTES } from '../../src/network/limits';
import { seededRandom } from '../../src/network/random';
import { FIRST, read } from '../support/networks';

const faultOf = (readIt) => attempt(readIt).problem?.kind;

/** Each field is its value and its width in bits. */
function bodyOf(fields) {
  const bits = new BitWriter();
  for (const [value, width] of fields) bits.write(value, width);
  return bits.finish();
}

/** A sound body of one point and two beers, apart from the changes. */
function forged({ points = 1, beers = 2, layout = 0, decimals = 0, fraction = 0, labels = [[0, 4]] } = {}) {
  const head = [points, beers].map((count) => [count, 20]).concat([[layout, 3]]);
  // A list of amounts opens with a width of six bits, which is 0 here, and three bits for its decimals.
  const freeBeers = [0, 9];
  const order = [
    [decimals, 9],
    [fraction, Math.ceil(Math.log2(10 ** decimals))],
  ];
  const mouthAndNoPins = [0, 2];
  return bodyOf([...head, freeBeers, ...(points > 0 ? [...order, mouthAndNoPins] : [[0, 10]]), ...labels]);
}

const [NAMES, COORDINATES] = [0b1000, 0b0010];

function labelled(flags, text, size = text.length) {
  const deflated = deflateSync(Buffer.from(text, 'latin1'), { level: 0 });
  const bytes = Array.from(deflated, (byte) => [byte, 8]);
  return forged({ labels: [[flags, 4], [size, 32], [deflated.length, 32], ...bytes] });
}

describe('a forged network', () => {
  test('opens if nothing is wrong with it', () => {
    expect(unpack(forged({ decimals: 1, fraction: 9 })).network.orders.millionths[0]).toBe(900_000);
    expect(unpack(labelled(NAMES, '"Ulm"\n')).network.pointNames).toEqual(['Ulm']);
    expect(unpack(labelled(COORDINATES, '1\n2\n')).network.coordinates.north[0]).toBe(2);
  });

  test.each([
    ['no point', () => forged({ points: 0 })],
    ['one beer', () => forged({ beers: 1 })],
    ['an unknown layout', () => forged({ layout: 7 })],
    ['seven decimal places', () => forged({ decimals: 7 })],
    ['a fraction of ten tenths', () => forged({ decimals: 1, fraction: 10 })],
    ['a character too many', () => `${forged({ decimals: 5 })}A`],
    ['a name that is no string', () => labelled(NAMES, '["Ulm"]\n')],
    ['a name with no closing quote', () => labelled(NAMES, '"Ulm\n')],
    ['a name too many', () => labelled(NAMES, '"Ulm"\n"Hof"\n')],
    ['a name that is not UTF-8', () => labelled(NAMES, '"\xff"\n')],
    ['half a character after the names', () => labelled(NAMES, '"Ulm"\n\xc3')],
    ['the same at the end of a chunk', () => labelled(NAMES, `"${'x'.repeat(4087)}"\n\xc3`)],
    ['labels shorter than they claim', () => labelled(NAMES, '"Ulm"\n', 7)],
    ['an empty coordinate', () => labelled(COORDINATES, '\n2\n')],
    ['an infinite coordinate', () => labelled(COORDINATES, '1e999\n2\n')],
  ])('with %s is damaged', (_, body) => expect(faultOf(() => unpack(body()))).toBe('linkDamaged'));

  test('is oversized only past a limit, and at the limit is read on', () => {
    const bodies = [1e6, 1e6 + 1].flatMap((count) => [forged({ points: count }), forged({ beers: count })]);
    const faults = [...bodies, labelled(NAMES, '', MAX_BYTES)].map((body) => faultOf(() => unpack(body)));
    expect(faults).toEqual(['linkDamaged', undefined, 'linkOversized', 'linkOversized', 'linkDamaged']);
  });
});

test('a character outside the alphabet is damage', () =>
  expect(faultOf(() => new BitReader('!').read(6))).toBe('linkDamaged'));

test('a text that claims more bytes than follow is refused before any is read', () => {
  const bits = new BitReader(
    bodyOf([
      [1, 32],
      [2 ** 32 - 1, 32],
      [0, 20],
    ]),
  );
  expect([faultOf(() => unpackText(bits)), bits.bitsLeft]).toEqual(['linkDamaged', 20]);
});

test('a character may lie across two chunks of the labels', () => {
  const random = seededRandom(1);
  const name = Array.from({ length: 20_000 }, () => String.fromCodePoint(0x4e00 + random(20_000))).join('');
  const network = { ...read(FIRST), pointNames: [name, '', '', '', ''] };
  expect(unpack(pack({ network, layout: 'tidy' })).network.pointNames[0]).toBe(name);
});

describe('a view of five points', () => {
  const faultOfView = (change) => faultOf(() => unpackView(packView({ ...NO_VIEW, ...change }), 5));

  test('may use the last point, fault and step', () =>
    expect(faultOfView({ selected: 4, focus: 4, folded: [4], fault: 4, step: 9 })).toBeUndefined());

  test.each([{ selected: 5 }, { focus: 5 }, { folded: [5] }, { folded: [-1] }, { fault: 5 }, { step: 10 }])(
    'with %j is damaged',
    (change) => expect(faultOfView(change)).toBe('linkDamaged'),
  );

  test('is damaged with an unknown tool, or a character too many', () => {
    const sound = packView(NO_VIEW);
    for (const body of [`_${sound.slice(1)}`, `${sound}A`])
      expect(faultOf(() => unpackView(body, 5))).toBe('linkDamaged');
  });

  test('is all zeros when nothing is chosen', () => expect(packView(NO_VIEW)).toMatch(/^A+$/));
});

describe('a hash', () => {
  const plainHash = () => writeHash({ network: read(FIRST), layout: 'tidy' });

  test.each([
    ['a version of two digits', () => '#v12.x', 'linkNewer'],
    ['the version 0', (hash) => hash.replace('v1', 'v0'), 'linkDamaged'],
    ['a word after the v', () => '#video', 'linkUnknown'],
    ['text before it', (hash) => `#see${hash}`, 'linkUnknown'],
    ['its last dot lost', (hash) => hash.replace(/\.(\w+)$/, '$1'), 'linkDamaged'],
    ['a dot in its checksum', (hash) => `${hash.slice(0, -2)}.${hash.slice(-2)}`, 'linkDamaged'],
    ['a comma in its checksum', (hash) => `${hash.slice(0, -2)},${hash.slice(-2)}`, 'linkDamaged'],
    [
      'a wrong length and a short checksum',
      (hash) => hash.replace('v1.', 'v1.1').slice(0, -1),
      'linkDamaged',
    ],
    [
      'a wrong checksum of its view',
      (hash) => hash.replace('#v1.', `#v2.${packView(NO_VIEW)}.0.`),
      'linkDamaged',
    ],
    ['a percent sign at its end', () => '#input=5%', 'linkCut'],
    ['more characters than the limit', () => '#'.repeat(MAX_BYTES + 1), 'linkOversized'],
    ['several punctuation marks after it', (hash) => `${hash})!?`, undefined],
  ])('with %s', (_, change, fault) => expect(faultOf(() => readHash(change(plainHash())))).toBe(fault));

  test('shows by its start whether it has a view', () =>
    expect([plainHash(), writeViewPrefix(NO_VIEW)].map(carriesView)).toEqual([false, true]));

  test('of a text marks half a surrogate pair as unreadable', () =>
    expect(readHash(writeTextHash('a\ud800b'))).toEqual({ text: 'a\ufffdb' }));

  test('is the same whether the network never had pins or has lost them', () => {
    const network = read(FIRST);
    const unpinned = { ...network, pins: new Int32Array(5).fill(-1) };
    expect(pack({ network: unpinned, layout: 'tidy' })).toBe(pack({ network, layout: 'tidy' }));
  });
});
