import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { CompileError, rebuild } from '../../src/cli/trials/compile';
import { disposeOf, prepareProgram } from '../../src/cli/trials/prepare';
import { runProgram } from '../../src/cli/trials/program';
import { stackBytesOf } from '../../src/cli/trials/stack';
import { running } from '../../src/messages/command/running';
import { testFolder } from './student';

const MB = 2 ** 20;
const folder = testFolder();
const prepared = [];
let told;

beforeEach(() => {
  told = '';
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((told += text)));
});
afterEach(() => {
  prepared.splice(0).forEach(disposeOf);
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

async function programOf(name, source, variables = {}) {
  for (const [variable, value] of Object.entries(variables)) vi.stubEnv(variable, value);
  writeFileSync(join(folder, name), source);
  prepared.push(await prepareProgram([join(folder, name)]));
  return prepared.at(-1);
}
const outputOf = async (program) => String((await runProgram(program, '', 60)).output).trim();
const shell = (script) => ({ file: 'sh', args: ['-c', script], workFolder: folder });

const PRINTS_STANDARD = 'int main() { __builtin_printf("%ld", __cplusplus / 100); }';
/** C++17 dropped exception specifications. */
const BEFORE_17 = 'void old() throw(int) {}\n';

test('a source that a newer standard refuses is compiled under an older one, which is named', async () => {
  const program = await programOf('old.cpp', BEFORE_17 + PRINTS_STANDARD);
  expect([await outputOf(program), told]).toEqual(['2014', expect.stringContaining('-std=gnu++14 was used')]);
  expect(await outputOf((await rebuild(program, ['-O0'])).program)).toBe('2014');
});

test.each([{ CXX: 'c++ -std=c++11' }, { CXXFLAGS: '-std=c++11' }])(
  'the standard in %o wins',
  async (chosen) => {
    expect(await outputOf(await programOf('main.cpp', PRINTS_STANDARD, chosen))).toBe('2011');
  },
);

test('a standard that the user chose is not swapped for one that works', async () => {
  const compiling = programOf('old.cpp', BEFORE_17 + PRINTS_STANDARD, { CXXFLAGS: '-std=c++17' });
  await expect(compiling).rejects.toThrow(CompileError);
});

test('the errors shown are those of the standard that the source was written for', async () => {
  const { diagnostics } = await programOf('typo.cpp', `${BEFORE_17}int main() { oops; }`).catch(
    (error) => error,
  );
  expect(diagnostics.match(/error:.*/g)).toEqual([expect.stringContaining('oops')]);
});

test('CC and CFLAGS take quoted arguments, and a rebuild keeps them and the first program', async () => {
  const source = `#include <stdio.h>
    #ifdef __OPTIMIZE__
    #error The user chose -O0
    #endif
    #ifndef THIRD
    #define THIRD 0
    #endif
    int main(void) { printf("%d %s %d", FIRST, SECOND, THIRD); }`;
  const program = await programOf('main.c', source, { CC: 'cc -DFIRST=1 -O0', CFLAGS: `-DSECOND='"a b"'` });
  const { program: variant } = await rebuild(program, ['-DTHIRD=3']);
  expect([await outputOf(variant), await outputOf(program)]).toEqual(['1 a b 3', '1 a b 0']);
  expect(await rebuild(program, ['-DTHIRD=oops'])).toEqual({ diagnostics: expect.stringContaining('oops') });
  expect(readdirSync(program.workFolder)).toHaveLength(2);
  disposeOf(program);
  expect(existsSync(program.workFolder)).toBe(false);
});

test('a missing compiler is named with its variable', async () => {
  await expect(programOf('main.c', '', { CC: 'missing -O1' })).rejects.toThrow(/tried missing -O1\..* CC/);
});

test('a Rust source is compiled, whatever its name', async () => {
  const program = await programOf('my main.v2.rs', 'fn main() { println!("from Rust"); }');
  expect([await outputOf(program), await rebuild(program, [])]).toEqual(['from Rust', undefined]);
});

test.each([
  [
    'deep.java',
    `package task;
    class Helper { static int down(int n) { return n == 0 ? 0 : 1 + down(n - 1); } }
    class Solution { public static void main(String[] args) { System.out.println(Helper.down(1000000)); } }`,
  ],
  ['deep.js', 'const down = (n) => n && 1 + down(n - 1); console.log(down(1e6));'],
])('%s overflows its runtime’s stack, and passes with a larger one', async (name, source) => {
  const program = await programOf(name, source);
  expect(stackBytesOf(program)).toBeLessThanOrEqual(2 * MB);
  expect((await runProgram(program, '', 60)).errors).toMatch(/StackOverflowError|call stack size/);
  expect(await outputOf({ ...program, stackBytes: 512 * MB })).toBe('1000000');
});

test('a run gets the stack that is stated, and its own variables', async () => {
  const usual = shell('ulimit -s');
  expect(await outputOf(usual)).toBe(String(stackBytesOf(usual) / 1024).replace('Infinity', 'unlimited'));
  const chosen = { ...shell('ulimit -s; echo $WORD'), stackBytes: 3 * MB, env: { WORD: 'hello' } };
  expect([await outputOf(chosen), stackBytesOf(chosen)]).toEqual(['3072\nhello', 3 * MB]);
});

test('the whole standard error is kept', async () => {
  const { errors } = await runProgram(shell('seq 100000 >&2'), '', 60);
  expect(errors.split('\n')).toHaveLength(100_000);
});

test('the memory of a wrapper script includes its child’s', async () => {
  // The child fills 200 MB, and then reads it many times, so that it is seen.
  const child = 'b = Buffer.alloc(200 * 2 ** 20, 1); for (i = 0; i < 20; i++) b.indexOf(2)';
  const { peakMemory } = await runProgram(shell(`"${process.execPath}" -e '${child}'; true`), '', 60);
  expect(peakMemory > 200 * MB).toBe(process.platform === 'linux');
});

test('the status of a stack overflow on Windows is named', () => {
  expect([3221225725, 1].map(running.exitStatus)).toEqual([
    expect.stringContaining('stack overflow'),
    'exit status 1',
  ]);
});
