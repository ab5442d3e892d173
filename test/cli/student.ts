import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect } from 'vitest';

export const STUDENT_SOURCE = fileURLToPath(new URL('programs/student.cpp', import.meta.url));

/** A folder for one test file, which also takes what the command leaves behind. */
export function testFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'bierfluss-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function compiledStudent(folder) {
  const program = join(folder, 'student');
  beforeAll(() => {
    const compiler = process.env.CXX ?? 'c++';
    const { error, status, stderr } = spawnSync(compiler, [
      '-std=c++17',
      '-O1',
      '-o',
      program,
      STUDENT_SOURCE,
    ]);
    if (error)
      throw new Error(
        `These tests need a C++ compiler, and ${compiler} did not start. Install g++, or set CXX.`,
      );
    expect(status, String(stderr)).toBe(0);
  }, 120_000);
  return program;
}
