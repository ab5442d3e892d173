import { expect, test } from 'vitest';
import { readInput } from '../../src/formats/read';
import { writeTextFile } from '../../src/formats/textFile';
import { plain, read } from '../support/networks';

const fileOf = (text, title) => writeTextFile(text, readInput(text), title);

test.each([
  ['id;parent\nTölz;\nUlm;Tölz', 'isar.v2.txt', 'isar.v2.csv', '\ufeff'],
  ['\ufeffid,parent\nTölz,\nUlm,Tölz', undefined, 'bierfluss.csv', ''],
  ['id\tparent\nTölz\t\nUlm\tTölz', 'Rivers.xlsx: Isar 2.0', 'Rivers-Isar 2.0.tsv', '\ufeff'],
  ['| id | parent |\n|---|---|\n| 1 | 0 |\n| 2 | 1 |', undefined, 'bierfluss.txt', ''],
  ['[{"id":1},{"id":2,"parent":1}]', undefined, 'bierfluss.json', ''],
  ['(A,B)C;', 'tree', 'tree.nwk', ''],
])('%j from %s is saved as %s', (text, title, name, mark) =>
  expect(fileOf(text, title)).toEqual({ name, content: mark + text }),
);

test.each([
  ['id,parent,note\n1,-1,-2.5E-3\n2,1,"-1,5"\n3,1,-\n4,1,^=1+1\n5,1, "^-1,5+A1"\n6,1,"a;^@b"'],
  ['id;parent;note\n^-a;;-1,5\nb;^-a;^-1,5+A1'],
])('a spreadsheet runs no cell of %j, numbers stay, and it reads as before', (marked) => {
  const text = marked.replaceAll('^', '');
  const { content } = fileOf(text);
  expect(content).toBe(`\ufeff${marked.replaceAll('^', '\u2060')}`);
  expect(plain(read(content))).toEqual(plain(read(text)));
});
