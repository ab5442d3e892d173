// Gets a Chromium for the browser tests unless there is one already.
import { spawnSync } from 'node:child_process';
import { findChromium, findOnPath } from './browsers.js';

const run = (file, ...args) => spawnSync(file, args, { stdio: 'inherit', timeout: 600_000 });

if (!findChromium())
  run(process.execPath, 'node_modules/@playwright/test/cli.js', 'install', '--no-shell', 'chromium');
if (!findChromium() && findOnPath(['apt-get'])) {
  const asRoot = process.getuid() === 0 ? [] : ['sudo'];
  run(...asRoot, 'apt-get', 'update');
  run(...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', 'install', '-y', 'chromium');
}
if (!findChromium()) {
  console.error('No Chrome or Chromium was found or could be installed. Install one, or set CHROME_PATH.');
  process.exit(1);
}
