// Gets a Chromium for the browser tests unless there is one already.
import { spawnSync } from 'node:child_process';
import { findChromium, findHeadlessShell, findOnPath } from './browsers.js';

const run = (file, ...args) => spawnSync(file, args, { stdio: 'inherit', timeout: 600_000 });
const isMissing = () => !findHeadlessShell() && !findChromium();

if (isMissing())
  run(process.execPath, 'node_modules/@playwright/test/cli.js', 'install', '--no-shell', 'chromium');
if (isMissing() && findOnPath(['apt-get'])) {
  const asRoot = process.getuid() === 0 ? [] : ['sudo'];
  run(...asRoot, 'apt-get', 'update');
  run(...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', 'install', '-y', 'chromium');
}
if (isMissing()) {
  console.error('No Chrome or Chromium was found or could be installed. Install one, or set CHROME_PATH.');
  process.exit(1);
}
