import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const COMMAND = fileURLToPath(new URL('../../dist/cli/bierfluss.js', import.meta.url));

/** Runs the built command. */
export function bierfluss(args, input = '', options = {}) {
  return spawnSync(process.execPath, [COMMAND, ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  });
}

export function generated(shape, points, beers, ...flags) {
  return bierfluss(['generate', shape, String(points), String(beers), ...flags]).stdout;
}

/** Serves the built page on a free port. */
export async function startServer(command = COMMAND, args = ['serve', '--port', '0'], options = {}) {
  const server = spawn(process.execPath, [command, ...args.toSpliced(1, 0, '--no-open')], options);
  const ended = once(server, 'exit').then(() => ['']);
  const [line] = await Promise.race([once(server.stdout, 'data'), ended]);
  if (!line) throw new Error('The server did not start. Run npm run build first.');
  return { url: String(line).trim(), stop: () => (server.kill(), ended) };
}
