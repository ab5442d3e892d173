import fc from 'fast-check';
import { deflateSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BitWriter } from '../../src/formats/link/bits';
import {
  readHash,
  withViewPrefix,
  writeHash,
  writeTextHash,
  writeViewPrefix,
} from '../../src/formats/link/hash';
import { pack, unpack } from '../../src/formats/link/packing';
import { attempt } from '../../src/formats/problems';
import { readInput } from '../../src/formats/read';
import { writeSavedFile } from '../../src/formats/savedFile';
import { bavarianDanube } from '../../src/network/bavaria';
import { JUDGE_SIZES, generateNetwork } from '../../src/network/generate';
import { FIRST, expectSound, networks, plain, read } from '../support/networks';

const comparable = ({ network, layout }) => ({
  ...plain(network),
  planar: network.coordinates?.planar,
  layout,
});
const stored = fc.record({ network: networks(), layout: fc.constantFrom('tidy', 'radial') });
const faultOf = (hash) => attempt(() => readHash(hash)).problem?.kind;

describe('a link', () => {
  const hash = writeHash({ network: bavarianDanube(), layout: 'map' });

  test('holds the whole network, in safe characters', () => {
    fc.assert(
      fc.property(stored, (original) => {
        expect(writeHash(original)).toMatch(/^#[\w.-]+[a-z\d]$/);
        expect(comparable(readHash(writeHash(original)))).toEqual(comparable(original));
      }),
    );
  });

  test.each([
    ['medium', 3900],
    ['large', 600_000],
  ])("at the judge's %s size has at most %i characters", (size, most) => {
    const network = generateNetwork({ shape: 'random', seed: 1, ...JUDGE_SIZES[size] });
    expect(writeHash({ network, layout: 'tidy' }).length).toBeLessThanOrEqual(most);
  });

  test('is read as text too, whatever answer it carries', () => {
    const view = { tool: 'check', step: 0, fault: 0, selected: -1, focus: -1, folded: [] };
    fc.assert(
      fc.property(fc.array(fc.nat(9), { minLength: 40 }), (beers) => {
        const answer = beers.join(' ');
        const link = `https://example.org/?embed${withViewPrefix(hash, writeViewPrefix({ ...view, answer }))}`;
        expect(readInput(link).view?.answer).toBe(answer);
      }),
      { numRuns: 30 },
    );
  });

  test('cut anywhere is called cut', () => {
    for (let length = 2; length < hash.length; length++)
      expect(faultOf(hash.slice(0, length))).toBe('linkCut');
  });

  test('with any character of its body changed or lost is called damaged', () => {
    for (let at = hash.indexOf('.', 4) + 1; at < hash.lastIndexOf('.'); at++) {
      for (const character of [hash[at] === 'A' ? 'B' : 'A', '']) {
        expect(faultOf(hash.slice(0, at) + character + hash.slice(at + 1))).toBe('linkDamaged');
      }
    }
  });

  test('is told apart from a newer or a foreign one, and survives the end of a sentence', () => {
    expect(['#v4.x.y.z', '#top', '#input=5%2', '#input=%ff', `${hash}).`].map(faultOf)).toEqual([
      'linkNewer',
      'linkUnknown',
      'linkCut',
      'linkDamaged',
      undefined,
    ]);
  });

  test('may hold plain text, and can itself be read as input', () => {
    expect(readHash(writeTextHash(FIRST))).toEqual({ text: FIRST });
    expect(read('http://localhost/#input=1+2%0A5+3%0A7')).toEqual(read('1 2\n5 3\n7'));
    expect(plain(read(`https://example.org/a/${hash}\n`))).toEqual(plain(bavarianDanube()));
  });

  test('with a forged body gives a sound network or a problem', () => {
    const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...'AB_-z9!')), {
      minLength: 1,
      maxLength: 3,
    });
    fc.assert(
      fc.property(stored, changes, (original, list) => {
        const body = [...pack(original)];
        for (const [at, character] of list) body[at % body.length] = character;
        const { value, problem } = attempt(() => unpack(body.join('')));
        if (value) expectSound(value.network);
        else expect(problem.kind).toMatch(/^link/);
      }),
      { numRuns: 2000 },
    );
  });

  test.each([
    ['more points than the limit', 1_000_001, 10],
    ['names larger than the limit', 1, 2 ** 28 + 1],
    ['names that unpack to more than they claim', 1, 10],
  ])('with %s is oversized', (_, points, claimedBytes) => {
    const bomb = deflateSync(new Uint8Array(20_000_000));
    const bits = new BitWriter();
    const fields = [
      [points, 20],
      [2, 20],
      [0, 3],
      [0, 9],
      [0, 9],
      [0, 1],
      [0, 1],
      [8, 4],
      [claimedBytes, 32],
      [bomb.length, 32],
    ];
    for (const [value, width] of fields) bits.write(value, width);
    for (const byte of bomb) bits.write(byte, 8);
    expect(attempt(() => unpack(bits.finish())).problem).toEqual({ kind: 'linkOversized' });
  });
});

describe('a saved file', () => {
  const file = writeSavedFile({ network: read(FIRST), layout: 'tidy' });

  test('holds the whole network', () => {
    fc.assert(
      fc.property(
        stored,
        (original) =>
          void expect(comparable(readInput(writeSavedFile(original)))).toEqual(comparable(original)),
      ),
    );
  });

  test.each([
    ['"version": 1', '"version": 2', { kind: 'newerFile', version: 2 }],
    ['"bierfluss"', '"other"', { kind: 'notOurFile' }],
    ['"order":"7"', '"order":"-7"', { kind: 'badField', list: 'points', entry: 3, field: 'order' }],
    ['"order":"7"', '"order":999999999999.999999', { kind: 'badField', field: 'order' }],
    ['"downstream":4', '"downstream":6', { kind: 'badField', entry: 5, field: 'downstream' }],
    ['"downstream":4', '"dowstream":4', { kind: 'badField', entry: 5, field: 'downstream' }],
    ['"downstream":null', '"downstream":2', { kind: 'savedCircle', points: { first: [1, 2] } }],
    ['"layout": "tidy",', '"layout": "tidy"', { kind: 'notJson', place: { line: 5 } }],
  ])('with %s made %s is refused', (from, to, problem) =>
    expect(readInput(file.replace(from, to)).problem).toMatchObject(problem),
  );

  test('may come in a code fence, and says which fields it does not know', () => {
    const { notices } = readInput(
      `\`\`\`json\n${file.replace('"order":"7"', '"order":"7","nmae":"x"')}\`\`\``,
    );
    expect(notices).toEqual([{ kind: 'unknownFields', fields: { first: ['nmae'], count: 1 } }]);
  });
});

// Users have stored these. Never change or remove one: add a new one beside it.
describe('released version 1', () => {
  const fixture = (name) => readFileSync(new URL(`released/${name}`, import.meta.url), 'utf8');
  const expected = {
    layout: 'map',
    planar: false,
    beers: [
      { name: 'Helles', price: '3.8' },
      { name: '', price: '1000000000000' },
      { name: 'Černé', price: '0.000001' },
    ],
    points: [
      { name: 'München', order: '240', downstream: 1, pin: 2, place: [11.58, 48.14] },
      { name: 'Passau', order: '0.5', downstream: -1, pin: -1, place: [13.46, 48.57] },
      { name: '', order: '0', downstream: -1, pin: -1, place: [NaN, NaN] },
    ],
  };

  test.each(['v1.json', 'v1-link.txt'])('%s opens whole', (name) =>
    expect(comparable(readInput(fixture(name)))).toEqual(expected),
  );

  test('a link with no names opens whole', () =>
    expect(plain(read(fixture('v1-plain-link.txt')))).toEqual(plain(read(FIRST))));
});
