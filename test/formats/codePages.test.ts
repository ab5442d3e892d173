import { expect, test } from 'vitest';
import { decodeText, encodingNamed } from '../../src/formats/decode';
import { unpackFile } from '../../src/formats/files/unpack';
import { dbase } from '../support/files';

const bytes = (text) => Buffer.from(text, 'latin1');

test.each([
  [0xc8, '\xa3\xf3d\x9f', 'Łódź'],
  [0x64, 'D\xd8\x9f\xa1n', 'Děčín'],
  [0x01, 'M\x81hle', 'Mühle'],
  [0x65, '\x8e\xaa\xa0', 'Ока'],
  [0xc9, '\xce\xea\xe0', 'Ока'],
  [0x03, 'M\xc3\xbchle', 'Mühle'],
])('dBASE with the code-page byte %i', async (mark, written, name) => {
  const file = dbase([['NAME', 'C', 9]], [[' ', written]]);
  file[29] = mark;
  expect((await unpackFile(file)).value.text).toBe(`NAME\n${name}\n`);
});

test('a DOS page can be chosen by any of its names', () => {
  for (const label of ['cp852', 'IBM852', '852'])
    expect(decodeText(bytes('D\xd8\x9f\xa1n'), encodingNamed(label)).text).toBe('Děčín');
  expect(['latin2', 'cp866', 'cp999'].map(encodingNamed)).toEqual(['iso-8859-2', 'ibm866', undefined]);
});

test('a stray byte leaves UTF-8 as it is, and a chance pair of bytes makes no UTF-8', () => {
  expect(decodeText(bytes('x\nBr\xc3\xbccke,Caf\xe9'))).toEqual({
    text: 'x\nBrücke,Café',
    notices: [{ kind: 'strayBytes', line: 2 }],
  });
  expect(decodeText(bytes('T\xcc\x8a\xcdN')).notices[0].kind).toBe('legacyEncoding');
});

test('a stray byte spoils none of the letters beside it', () =>
  expect(decodeText(Buffer.concat([Buffer.from('Мос'), Buffer.from([0xe9]), Buffer.from('ква')])).text).toBe(
    'Мосéква',
  ));
