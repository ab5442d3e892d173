import { statSync, watchFile } from 'node:fs';
import { SEARCH_FLAGS, parseCommand, searchSettings } from '../arguments';
import { SERVER_FLAGS, startServing } from '../serve';
import { CompileError } from '../trials/prepare';
import { createWatcher } from './watcher';

const POLL_MS = 100;

export async function watch(args: string[]): Promise<number> {
  const flags = { ...SERVER_FLAGS, ...SEARCH_FLAGS };
  const { values, positionals: words } = parseCommand(args, flags, 'watch -- PROGRAM [ARG...]', [
    1,
    Infinity,
  ]);
  // In `python3 main.py` the file that the user edits is not the first word.
  const files = words.filter(isFile);
  const watcher = createWatcher({ ...searchSettings(values), words, name: files.at(-1) ?? words[0] });
  // The name is polled, which also works where an editor saves by renaming, and on network and WSL drives.
  for (const file of files)
    watchFile(file, { interval: POLL_MS, persistent: false }, () => void watcher.build());
  const error = await watcher.build();
  // A compile error is for the page to show, since saving the source can mend it.
  if (error && !(error instanceof CompileError)) throw error;
  return startServing(values, { name: 'watch', routes: watcher.routes }).catch((refusal: unknown) => {
    watcher.stop();
    throw refusal;
  });
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
