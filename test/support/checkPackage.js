// Installs the package outside the checkout, from a tarball and from git's HEAD, and uses it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startServer } from './command.js';

const scratch = mkdtempSync(join(tmpdir(), 'bierfluss-package-'));
const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8' });

try {
  const tarball = npm('.', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1);
  for (const [name, source] of Object.entries({
    tarball: join(scratch, tarball),
    git: `git+${pathToFileURL('.')}`,
  })) {
    const project = join(scratch, name);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{}');
    // A git install fetches every build tool again, and `npm ci` has just cached them.
    npm(project, 'install', '--prefer-offline', source);

    const command = join(project, 'node_modules/.bin/bierfluss');
    assert.equal(execFileSync(command, ['solve'], { input: '1 2\n5 3\n7\n', encoding: 'utf8' }), '21\n2\n');
    const { url, stop } = await startServer(command);
    try {
      const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(url)).text());
      assert.equal((await fetch(new URL(script, url))).status, 200);
    } finally {
      stop();
    }
    console.log(`Installed from ${name}, it solves and serves.`);
  }
  const solved = execFileSync('npx', ['--yes', '--prefer-offline', `git+${pathToFileURL('.')}`, 'solve'], {
    cwd: scratch,
    input: '1 2\n5 3\n7\n',
    encoding: 'utf8',
  });
  assert.equal(solved, '21\n2\n');
  console.log('Through npx, it solves.');
} finally {
  rmSync(scratch, { recursive: true });
}
