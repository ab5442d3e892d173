// A shared machine's speed drifts by more than most changes gain or lose. So a change is judged by measuring another
// commit in turns with this one, and by the ratio of the two.
import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startServer } from '../support/command.js';
import { median, repeat } from './statistics.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const TURNS = 3;

/** Builds the commit in `scratch`, with this checkout's packages, and serves it. */
export function serveCommit(commit, scratch) {
  const folder = join(scratch, 'other');
  mkdirSync(folder);
  const archive = execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  execFileSync('npm', ['run', 'build'], { cwd: folder });
  return startServer(join(folder, 'dist/cli/bierfluss.js'));
}

/** Our figures, and each as a share of the other commit's: the medians over the turns. */
export async function measureInTurns(measureOurs, measureOther) {
  const turns = await repeat(TURNS, async () => ({ other: await measureOther(), ours: await measureOurs() }));
  const medians = (valueOf) =>
    Object.fromEntries(
      Object.keys(turns[0].ours).map((name) => [name, median(turns.map((turn) => valueOf(turn, name)))]),
    );
  return {
    row: medians(({ ours }, name) => ours[name]),
    ratios: medians(({ ours, other }, name) => (ours[name] === other[name] ? 1 : ours[name] / other[name])),
  };
}
