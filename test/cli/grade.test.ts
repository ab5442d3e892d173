import { spawnSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { judgeOutput } from '../../src/cli/judging';
import { JUDGE_SIZES } from '../../src/network/generate';
import { COMMAND, bierfluss as run } from '../support/command';
import { read } from '../support/networks';
import { STUDENT_SOURCE, compiledStudent, testFolder } from './student';

const folder = testFolder();
const STUDENT = compiledStudent(folder);
const OPTIONS = { cwd: folder, env: { ...process.env, TMPDIR: folder }, encoding: 'utf8' };
const bierfluss = (...args) => run(args, '', OPTIONS);
function saved(name, content, mode = 0o644) {
  writeFileSync(join(folder, name), content, { mode });
  return name;
}
/** The diagnosis runs a failing program dozens of times, and a shell starts far sooner than Node. */
const script = (name, lines) => `./${saved(name, `#!/bin/sh\n${lines}\n`, 0o755)}`;

test('a right source file is compiled and gets full marks, and the saved tests keep to the judge’s limits', () => {
  const { status, stdout } = bierfluss('grade', '--save', 'tests', '--', STUDENT_SOURCE, 'none');
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/large +Passed.* of 3 s .* of 30 s[^]*Points: 10.02 of 10.02[^]*tests are ours/),
  ]);
  expect(/large.* \d+ MB/.test(stdout)).toBe(process.platform === 'linux');

  const inputs = readdirSync(join(folder, 'tests')).filter((name) => name.endsWith('.in'));
  expect([inputs.length, inputs[0]]).toEqual([59, '01-examples.in']);
  for (const name of inputs.slice(2, -7)) {
    const network = read(readFileSync(join(folder, 'tests', name), 'utf8'));
    const { points, beers, maxAmount } = JUDGE_SIZES[/[a-z]+/.exec(name)[0]];
    const fits = (amounts, most) =>
      amounts.whole.length <= most && amounts.whole.every((each) => each >= 1 && each <= maxAmount);
    expect([name, fits(network.orders, points), fits(network.prices, beers)]).toEqual([name, true, true]);
    expect(judgeOutput(network, readFileSync(join(folder, 'tests', name.replace('.in', '.out')))).kind).toBe(
      'optimal',
    );
  }
});

test.each([
  [
    'two',
    /examples +Wrong answer, test 2\/2[^]*small +Not run[^]*Points: 0.00/,
    /Wrong answer on 1 test of “examples”/,
  ],
  ['int32', /medium +Passed[^]*large +Wrong answer[^]*Points: 6.00/, /Wrong answer on \d+ tests of “large”/],
  [
    'array-size',
    /large +Crashed, test 7\/15[^]*the same tests crash/,
    /Crashed on 7 tests of “large” \(100,000 points\): a path/,
  ],
])('the slip "%s" costs its points', (slip, report, kinds) => {
  const { status, stdout, stderr } = bierfluss('grade', '--', STUDENT, slip);
  expect([status, stdout, stderr]).toEqual([1, expect.stringMatching(report), expect.stringMatching(kinds)]);
  expect(stderr).toMatch(/input.txt.*\nNext.*bierfluss stress -- \S+ \S+\n$/);
  expect(stderr).not.toMatch(/recursion/);
  expect((stdout + stderr).split('\n').length).toBeLessThanOrEqual(24);
});

test('a failure on the full-size stars alone is reported, and costs nothing', () => {
  expect(bierfluss('grade', '--', STUDENT, 'degree')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/large +Passed, 13 tests[^]*Points: 10.02[^]*stars: 2 crashed.*\n.*harder/),
    stderr: expect.stringMatching(/first failure .*star[^]*input.txt/),
  });
});

test('a program that needs a larger stack gets both scores', () => {
  // 100 bytes of stack for each point are too many only at the full size.
  // It is in C and leaves the solving to the student, since a sanitized build of C++ takes seconds.
  const source = `#include <stdio.h>
    #include <unistd.h>
    int main(int count, char **arguments) {
      int n;
      if (scanf("%d", &n) != 1) return 1;
      volatile char frame[100 * n];
      for (int at = 100 * n - 1; at >= 0; at -= 100) frame[at] = 0;
      lseek(0, 0, SEEK_SET);
      return execv(arguments[1], arguments + 1);
    }`;
  const call = [process.execPath, COMMAND, 'grade', '--', saved('deep.c', source), STUDENT, 'none'];
  expect(spawnSync('sh', ['-c', 'ulimit -S -s 4096 && exec "$@"', 'sh', ...call], OPTIONS)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /Points: 6.00 .*\nStack: 4 MB. With \d+ [MG]B it gets 10.02 points.* 7 passed/,
    ),
  });
});

test.each([
  ['a Python file', () => saved('main.py', 'print("from Python")'), 1, /Its output +from Python/],
  [
    'a JavaScript file',
    () => `./${saved('my main.js', 'throw new Error("from Node")')}`,
    1,
    /main.js:1: .*from Node/,
  ],
  [
    'a C file',
    () => saved('main.c', '#include <stdio.h>\nint main(void) { freopen("in.txt", "r", stdin); }'),
    1,
    /calls freopen/,
  ],
  ['a shell script without a first line', () => `./${saved('plain', 'echo from sh', 0o755)}`, 1, /from sh/],
  [
    'a Python file with Windows line ends',
    () => `./${saved('crlf.py', '#!/usr/bin/env python3\r\nprint("seven")\r\n', 0o755)}`,
    1,
    /Its output +seven/,
  ],
  [
    'a call that is commented out',
    () => saved('off.c', '// freopen(\nint main(void) {}'),
    1,
    /reads standard output/,
  ],
  [
    'a right answer with a bad status',
    () => script('one', 'echo 42 4 1 4 1 4; exit 1'),
    1,
    /answer is right/,
  ],
  [
    'much debug text',
    () =>
      script(
        'loud',
        `read size; read prices
        [ "$prices" = "3 8 3 2" ] && dd if=/dev/zero bs=1048576 count=300 | tr '\\0' ' ' >&2
        echo 42 4 1 4 1 4`,
      ),
    1,
    /test 2 of/,
  ],
  [
    'a binary output',
    () => script('binary', String.raw`printf '%%PDF-\000\001\002'`),
    1,
    /input.txt, output.txt\nNext/,
  ],
  ['a missing source file', () => 'missing.cpp', 2, /Cannot read missing.cpp: there is no such file\.\n/],
  ['a silent program', () => 'true', 1, /reads standard output/],
  [
    'a file that does not compile',
    () => saved('bad.cpp', 'int main() { oops }'),
    2,
    /does not compile[^]*oops/,
  ],
  ['a script without a run bit', () => `./${saved("it's", '#!/bin/sh')}`, 2, /chmod \+x '\.\/it'\\''s'/],
  [
    'other text without a first line',
    () => `./${saved('solve', 'import sys\nprint((', 0o755)}`,
    2,
    /nothing says what should run it/,
  ],
  ['a path through a file', () => `${saved('file.txt', '')}/a.out`, 2, /Cannot run.*not a folder/],
  ['a missing program', () => 'missing', 2, /no such file/],
])('%s is run or explained', (_, program, status, said) => {
  expect(bierfluss('grade', '--', program())).toMatchObject({ status, stderr: expect.stringMatching(said) });
});
