import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  compileFinding,
  crashFinding,
  sanitizerFinding,
  warningFindings,
} from '../../src/cli/diagnosis/findings';
import { testFolder } from './student';

const folder = testFolder();
function source(name) {
  const path = join(folder, name);
  writeFileSync(path, Array.from({ length: 30 }, (_, index) => `  code ${index + 1}\r\n`).join(''));
  return path;
}
const CPP = source('my main.cpp');
const at = (file, line) => ({ file, line, code: `code ${line}` });
const FRAMES = `
    #0 0x7f in std::vector<int>::operator[](unsigned long) /usr/include/c++/12/debug/vector:442
    #1 0x55 in other() /src/not-my main.cpp:3
    #2 0x55 in dfs(int, int) /src/my main.cpp:16:5
    #3 0x55 in main /src/my main.cpp:27`;

test.each([
  [
    'Error: attempt to subscript container with out-of-bounds index -1, but \ncontainer only holds 1 elements.\n==1==ERROR: AddressSanitizer: ABRT on unknown address',
    'Index -1 is out of range: there is 1 element.',
  ],
  ["a.h:1:2: runtime error: index 5 out of bounds for type 'long long int [5]'", /^Index 5 .* 5 elements/],
  ['a.h:1:2: runtime error: division by zero', 'Undefined behaviour: division by zero.'],
  [
    'Error: attempt to dereference a past-the-end \niterator.',
    /an attempt to dereference a past-the-end iterator\.$/,
  ],
  [
    "terminate called after throwing an instance of 'std::out_of_range'\n  what():  map::at",
    /out_of_range: map::at/,
  ],
  ["a: a.h:2: int f(): Assertion `n > 1' failed.", 'The assertion n > 1 fails.'],
  ['==1==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x6\nWRITE of size 4', /writes outside/],
  ['==1==ERROR: AddressSanitizer: heap-use-after-free on address 0x6', /freed/],
  ['==1==ERROR: AddressSanitizer: SEGV on unknown address 0x0', /bad address/],
  ['==1==ERROR: AddressSanitizer: attempting double-free on 0x6', /attempting double-free\.$/],
])('a sanitizer’s report gives a sentence and the user’s innermost line: %j', (opening, sentence) => {
  expect(sanitizerFinding(CPP, `debug at my main.cpp:9\n${opening}${FRAMES}`)).toEqual({
    sentence: expect.stringMatching(sentence),
    place: at(CPP, 16),
  });
});

test('a sanitizer that cannot start is no finding', () => {
  expect(
    sanitizerFinding(CPP, '==1==ERROR: AddressSanitizer failed to allocate 0xdfff0001000 bytes'),
  ).toBeUndefined();
});

test.each([
  [
    'a.py',
    '  File "/x/a.py", line 2\nKeyError: 1\n\nTraceback (most recent call last):\r\n  File "/x/a.py", line 20, in <module>\r\n    dfs(0)\r\n  File "/x/a.py", line 7, in dfs\r\n    f()\r\n  File "/lib/heapq.py", line 9, in f\r\nIndexError: list index out of range',
    'IndexError: list index out of range',
  ],
  [
    'a b.mjs',
    'file:///x/a%20b.mjs:7\n  x.y\n    ^\n\nTypeError: x is null\n    at dfs (file:///x/a%20b.mjs:7:3)\n    at file:///x/a%20b.mjs:20:1',
    'TypeError: x is null',
  ],
  [
    'Main.java',
    'Exception in thread "main" java.lang.StackOverflowError\n\tat java.base/java.util.ArrayList.get(ArrayList.java:427)\n\tat Main.dfs(Main.java:7)\n\tat Main.main(Main.java:20)',
    'StackOverflowError',
  ],
  [
    'a.rs',
    "thread 'main' (12) panicked at a.rs:7:5:\nindex out of bounds\nnote: run with",
    'index out of bounds',
  ],
])('the crash of %s gives its error and line', (name, stderr, error) => {
  const path = source(name);
  const expected = { sentence: `The program stops: ${error}.`, place: at(path, 7) };
  expect(crashFinding({ source: { path }, args: [] }, stderr)).toEqual(expected);
  expect(crashFinding({ args: ['-x', path.replace('.java', '')] }, stderr)).toEqual(expected);
});

test('debug text is not taken for a crash', () => {
  expect(crashFinding({ args: [] }, 'Error: none so far\nValueError count 0')).toBeUndefined();
});

test.each([
  ['my main.cpp:2:1: warning: unused\nmy main.cpp:7:3: error: no match\nmy main.cpp:9:3: error: later'],
  [
    'my main.cpp:7:9:   required from here\n/usr/include/stl.h:45:23: error: no match\nmy main.cpp:9:3: note: x',
  ],
  ['error[E0308]: no match\n --> my main.cpp:7:5'],
])('the first compile error has its place in the user’s file: %j', (diagnostics) => {
  expect(compileFinding(CPP, diagnostics)).toEqual({
    sentence: 'Error: no match.',
    place: at(CPP, 7),
  });
});

test('only warnings that suggest a bug in the user’s file are kept, one for each line', () => {
  const diagnostics = `my main.cpp:3:1: warning: comparison of different signedness [-Wsign-compare]
/usr/include/stl.h:4:1: warning: ‘y’ is used uninitialized [-Wuninitialized]
my main.cpp:5:1: warning: ‘x’ may be used uninitialized [-Wmaybe-uninitialized]
my main.cpp:5:9: warning: ‘z’ may be used uninitialized [-Wmaybe-uninitialized]`;
  expect(warningFindings(CPP, diagnostics)).toEqual([
    { sentence: 'The compiler warns: ‘x’ may be used uninitialized.', place: at(CPP, 5) },
  ]);
});

test('Python’s syntax error has a line, though no traceback', () => {
  const path = source('b.py');
  const stderr = 'File "/x/b.py", line 7\n    def f(:\n          ^\nSyntaxError: invalid syntax';
  expect(crashFinding({ source: { path }, args: [] }, stderr).place).toEqual(at(path, 7));
});
