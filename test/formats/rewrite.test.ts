import { expect, test } from 'vitest';
import { rewriteTable } from '../../src/formats/rewrite';
import { parseAmount } from '../../src/network/amounts';

const order = (point, litres) => ({ kind: 'setOrder', point, amount: parseAmount(litres) });
const name = (point, text) => ({ kind: 'namePoint', point, name: text });
const at = (kind, point) => ({ kind, point });
const lines = (text) => text.replaceAll(' / ', '\n');

test.each([
  [
    'a column of litres',
    'id,parent,km / 1,,4 / 2,1,5',
    [order(1, '7')],
    'id,parent,km,litres / 1,,4,1 / 2,1,5,7',
  ],
  [
    'no column that says nothing',
    'id,parent / 7, / 9,7',
    [at('addTributary', 1), name(0, '')],
    'id,parent / 7, / 9,7 / 10,9',
  ],
  [
    'a column of names',
    'id,parent / 7, / 9,7 / ',
    [name(1, '=A, "B"')],
    'id,parent,name / 7,, / 9,7,"\'=A, ""B""" / ',
  ],
  ['ids that are names', 'id;parent / Ulm; / Hof;ulm', [name(0, 'Cham')], 'id;parent / Cham; / Hof;Cham'],
  [
    'a name that is taken',
    'name,parent / Ulm, / Hof,Ulm',
    [name(1, 'Ulm')],
    'name,parent,label / Ulm,, / Hof,Ulm,Ulm',
    { columns: { name: '3' } },
  ],
  [
    'a title that would pass for the id’s',
    'point,parent / 1, / 2,1',
    [name(1, 'Ulm')],
    'point,parent,label / 1,, / 2,1,Ulm',
    { columns: { name: '3' } },
  ],
  [
    'no header',
    'a,,x / b,a,y / c,a,z,more',
    [order(0, '2')],
    'a,,x,,2 / b,a,y,,1 / c,a,z,more,1',
    { columns: { litres: '5' } },
  ],
  [
    'the style of the ids',
    'id,parent / R008,R010 / R009,R008',
    [at('addTributary', 0)],
    'id,parent / R008,R010 / R009,R008 / R011,R008',
  ],
  ['the mark of a mouth', 'id,parent / 1,-1 / 2,1', [at('makeMouth', 1)], 'id,parent / 1,2 / 2,-1'],
  [
    'a mouth that names itself',
    'id,parent / 1,1 / 2,1',
    [at('deletePoint', 0), at('addTributary', 0)],
    'id,parent / 2,2 / 3,2',
  ],
  [
    'units and commas',
    'id;parent;litres / 1;;0 / 2;1;2,5 m3',
    [order(0, '1.234')],
    'id;parent;litres / 1;;1,2340 m3 / 2;1;2,5 m3',
  ],
  [
    'the mark of the other columns',
    'id;parent;lat;lon / 1;;48.5;9.5 / 2;1;48;9',
    [order(0, '1.5')],
    'id;parent;lat;lon;litres / 1;;48.5;9.5;1.5 / 2;1;48;9;1',
  ],
  [
    'thousands, once the cell that told the decimal mark is changed',
    'id\tparent\tlitres / 1\t\t1.200 / 2\t1\t2,5 / 3\t1\t3',
    [order(1, '4')],
    'id\tparent\tlitres / 1\t\t1200 / 2\t1\t4 / 3\t1\t3',
  ],
  [
    'fractions, once that cell has gone',
    'id;parent;litres / 1;;2,5 hl / 2;1;1,234 hl',
    [at('deletePoint', 0)],
    'id;parent;litres / 2;;1,2340 hl',
  ],
  [
    'thousands, while that cell stays',
    'id;parent;litres / 1;;1.200 / 2;1;2,5',
    [order(1, '4.5')],
    'id;parent;litres / 1;;1.200 / 2;1;4,5',
  ],
  [
    'the decimal mark alone, for the coordinates',
    'id;parent;x;y / 1;;1,200;3 / 2;1;2,5;4',
    [at('deletePoint', 1)],
    'id;parent;x;y / 1;;1,200;3',
    { decimalMark: ',' },
  ],
  [
    'the ends alone, once their values no longer tell',
    'code,into,litres / a,,5 / b,a,6 / c,a,7 / d,c,8',
    [at('deleteBranch', 2), at('deletePoint', 1)],
    'code,into,litres / a,,5',
    { columns: { id: '1', downstream: '2' } },
  ],
  [
    'titles and totals',
    '# Mine / id,parent,litres / 1,,2 /  / 2,1,3 / Total,,5',
    [at('addSibling', 1)],
    '# Mine / id,parent,litres / 1,,2 /  / 2,1,3 / 3,1,1 / Total,,5',
  ],
  [
    'Markdown',
    '| id | parent | / |---|---| / | 1 | 0 | / | 2 | 1 |',
    [order(0, '3')],
    '| id | parent | litres | / |---|---|---| / | 1 | 0 | 3 | / | 2 | 1 | 1 |',
  ],
  [
    'a cell past Markdown’s last column',
    '| id | parent | / |---|---| / | 1 | 0 | / | 2 | 1 | weir / | 3 | 1 | dam |',
    [order(0, '3')],
    '| id | parent |  | litres | / |---|---|---|---| / | 1 | 0 |  | 3 | / | 2 | 1 | weir| 1 / | 3 | 1 | dam | 1 |',
  ],
  [
    'such a cell with no header',
    '|a|0| / |b|a|weir / |c|a| / |d|b|',
    [order(0, '3')],
    '|a|0||3| / |b|a|weir|1 / |c|a||1| / |d|b||1|',
    { columns: { litres: '5' } },
  ],
  [
    'R’s row numbers',
    '"id" "parent" / "1" 5 NA / "2" 6 5',
    [at('addTributary', 0), order(2, '4')],
    '"id" "parent" "litres" / "1" 5 NA 1 / "2" 6 5 1 / "3" 7 5 4',
  ],
  [
    'gaps in R’s row numbers',
    'id\tparent / 1\t5\tNA / 2\t6\t5 / 3\t7\t5 / 4\t8\t7 / 5\t9\t7',
    [at('deletePoint', 3), at('deletePoint', 0), at('addTributary', 0)],
    'id\tparent / 2\t6\tNA / 3\t7\t6 / 5\t9\t7 / 6\t10\t6',
  ],
  [
    'links by name',
    'id,name,parent / 5,Ulm, / 6,Hof,Ulm',
    [at('addTributary', 1), name(2, 'Au')],
    'id,name,parent / 5,Ulm, / 6,Hof,Ulm / 7,Au,Hof',
  ],
  [
    'a cell of two lines',
    'id,parent,note / 1,,"a / b" / 2,1,"c / d" / 3,2,e',
    [at('deletePoint', 1)],
    'id,parent,note / 1,,"a / b" / 3,1,e',
  ],
  [
    'a menu that shares its rows with the points',
    'id,downstream,menu_beer,menu_price / 1,,1,4 / 2,1,2,5 / 3,1,3,6',
    [
      at('deletePoint', 1),
      { kind: 'pin', point: 1, beer: 2 },
      { kind: 'removeBeer', beer: 0 },
      { kind: 'addBeer' },
    ],
    'id,downstream,menu_beer,menu_price,pinned / 1,,,, / ,,1,5, / 3,1,2,6,2 / ,,3,7,',
  ],
])('edits are written into a table: %s', (_, text, edits, expected, options = {}) => {
  const rewritten = rewriteTable({ text: lines(text), options: {}, edits });
  expect([rewritten?.text, rewritten?.options]).toEqual([lines(expected), options]);
});

test('litres go into the column that the user chose', () => {
  const options = { columns: { litres: 'flow' } };
  const { text } = rewriteTable({
    text: lines('id,parent,litres,flow / 1,,2,3'),
    options,
    edits: [order(0, '9')],
  });
  expect(text).toBe(lines('id,parent,litres,flow / 1,,2,9'));
});

test('a text that would read as another network is not given out', () => {
  const text = lines('name,id,parent / Ulm,1, / Hof,2,1');
  expect(rewriteTable({ text, options: {}, edits: [name(1, '# Hof')] })).toBeUndefined();
});
