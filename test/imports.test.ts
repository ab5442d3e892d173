import { readFileSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const source = new URL('../src/', import.meta.url);
const modules = new Map(
  readdirSync(source, { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => [file.replaceAll('\\', '/').replace(/\.tsx?$/, ''), file]),
);

/** Imports of types count too: a reader has to follow them like any other. */
function importsOf(module) {
  const { statements } = ts.createSourceFile(
    modules.get(module),
    readFileSync(new URL(modules.get(module), source), 'utf8'),
    ts.ScriptTarget.Latest,
  );
  return statements
    .flatMap(({ moduleSpecifier }) => moduleSpecifier?.text ?? [])
    .map((path) => posix.join(posix.dirname(module), path))
    .filter((path) => modules.has(path) && path !== module);
}

test('no import leads in a circle', () => {
  const done = new Set();
  const circles = [];
  const visit = (module, way) => {
    if (way.includes(module)) circles.push([...way.slice(way.indexOf(module)), module].join(' → '));
    else if (!done.has(module)) for (const next of importsOf(module)) visit(next, [...way, module]);
    done.add(module);
  };
  for (const module of modules.keys()) visit(module, []);
  expect(done.size).toBeGreaterThan(100);
  expect(circles).toEqual([]);
});
