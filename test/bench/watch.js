// Under `bierfluss watch`: the time from the compiler's end to the verdict on the page.
import { readFileSync, rmSync } from 'node:fs';
import { COMMAND, startServer } from '../support/command.js';
import { openTab } from './page.js';
import { median, repeat } from './statistics.js';

const SOURCE = readFileSync(new URL('../cli/programs/student.cpp', import.meta.url), 'utf8');
/** Compiles, and notes when that ended. */
const TIMED_COMPILER = 'g++ "$@" && date +%s%3N > "$0.ended"';

export async function measureWatch({ fileWith, runs }) {
  const compiler = fileWith(TIMED_COMPILER, 'compiler.sh');
  const env = { ...process.env, CXX: `sh ${compiler}` };
  const args = ['watch', '--port', '0', '--', fileWith(SOURCE, 'main.cpp')];
  const server = await startServer(COMMAND, args, { env });
  const tab = await openTab(server.url);
  const hasVerdict = (wanted) =>
    Boolean(document.querySelector('.program .verdict[data-kind]')) === wanted && Date.now();
  const until = async (wanted) => (await tab.page.waitForFunction(hasVerdict, wanted)).jsonValue();
  try {
    await until(true);
    const times = await repeat(runs, async () => {
      rmSync(`${compiler}.ended`);
      fileWith(`${SOURCE}// ${Date.now()}\n`, 'main.cpp');
      await until(false);
      return (await until(true)) - Number(readFileSync(`${compiler}.ended`, 'utf8'));
    });
    return { median: median(times), worst: Math.max(...times), target: 500 };
  } finally {
    await tab.close();
    await server.stop();
  }
}
