import { subset } from 'semver';
import { expect, test } from 'vitest';
import { packages } from '../package-lock.json';
import { engines } from '../package.json';

/** Whether a package's `os` or `cpu` list, which may be missing or name exclusions, lets it install here. */
const admits = (list = [], own) =>
  !list.includes(`!${own}`) && (list.includes(own) || list.every((entry) => entry.startsWith('!')));

test('every package in the lock file runs on every Node that we allow', () => {
  const demands = Object.entries(packages)
    .filter(([, { os, cpu }]) => admits(os, process.platform) && admits(cpu, process.arch))
    .map(([path, entry]) => ({ path, range: entry.engines?.node ?? '*' }));
  expect(demands.map(({ path }) => path)).toContain('node_modules/vite');
  expect(demands.filter(({ range }) => !subset(engines.node, range))).toEqual([]);
});
