import { statSync, watchFile } from 'node:fs';
import { basename } from 'node:path';
import { SEARCH_FLAGS, parseCommand, searchSettings } from '../arguments';
import { SERVER_FLAGS, startServing } from '../serve';
import { CompileError } from '../trials/compile';
import { languageOf } from '../trials/languages';
import { createWatcher } from './watcher';

const FLAGS = { ...SERVER_FLAGS, ...SEARCH_FLAGS };
const USAGE = 'watch -- PROGRAM [ARG...]';
const POLL_MS = 100;

export async function watch(args: string[]): Promise<number> {
  const { values, positionals: words } = parseCommand(args, FLAGS, USAGE, [1, Infinity]);
  const files = filesToWatch(words);
  const watcher = createWatcher({ ...searchSettings(values), words, name: files.at(-1) ?? words[0] });
  // The name is polled, which also works where an editor saves by renaming, and on network and WSL drives.
  for (const file of files)
    watchFile(file, { interval: POLL_MS, persistent: false }, (now, before) => {
      // Node also calls once at the start for a file that does not exist.
      if (now.ino !== 0 || before.ino !== 0) void watcher.build();
    });
  const error = await watcher.build();
  // A compile error is for the page to show, since saving the source can mend it.
  if (error && !(error instanceof CompileError)) throw error;
  return startServing(values, { name: 'watch', routes: watcher.routes }).catch((refusal: unknown) => {
    watcher.stop();
    throw refusal;
  });
}

/** The program itself, which may not be built yet, and its source. In `ruby main.rb` only an argument is a file. */
function filesToWatch([first, ...args]: string[]): string[] {
  const isPath = basename(first) !== first || isFile(first);
  return isPath ? [first, ...args.filter((arg) => languageOf(arg) && isFile(arg))] : args.filter(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
