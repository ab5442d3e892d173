#!/usr/bin/env node
import { version } from '../../package.json';
import { Refusal, excerpt } from '../formats/problems';
import { command } from '../messages/command/command';
import { type CommandName, commandHelp, generalHelp, helpFor } from '../messages/command/help';
import { DEFAULT_PORT } from './address';
import { check, generate, link, solve } from './commands';
import { grade } from './grade';
import { explainProblem } from './input';
import { open } from './open';
import { serve } from './serve';
import { stress } from './stress';
import { EXIT, CommandError, errorCode, tell, usageError } from './terminal';
import { watch } from './watch/watch';

const COMMANDS: Record<CommandName, (args: string[]) => Promise<number>> = {
  serve,
  open,
  solve,
  link,
  check,
  generate,
  stress,
  watch,
  grade,
};

const isCommand = (name: string): name is CommandName => Object.hasOwn(COMMANDS, name);

async function run(args: string[]): Promise<number> {
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const wantsHelp = own[0] === 'help' || own.includes('--help') || own.includes('-h');
  if (wantsHelp || own.includes('--version') || own.includes('-v')) {
    const [help, asked] = [helpFor(DEFAULT_PORT), own.slice(0, 2).find(isCommand)];
    const helpText = asked ? commandHelp(help[asked]) : generalHelp(Object.values(help));
    process.stdout.write(wantsHelp ? helpText : `${version}\n`);
    return EXIT.success;
  }
  const [name, ...rest] = args.length === 0 || args[0].startsWith('-') ? ['serve', ...args] : args;
  if (!isCommand(name)) throw usageError(command.unknownCommand(excerpt(name)));
  return COMMANDS[name](rest);
}

function explain(error: unknown): string {
  if (error instanceof Refusal) return explainProblem(error.problem);
  if (error instanceof CommandError) return error.message;
  if (error instanceof Error && errorCode(error).startsWith('ERR_PARSE_ARGS')) {
    return usageError(error.message.replace(/(\. To specify[^]*|\.?)$/, '.')).message;
  }
  return command.unexpected(String(error));
}

// A command such as `head` may close the pipe early, which is not an error.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (errorCode(error) === 'EPIPE') return;
    if (stream === process.stdout) tell(String(error));
    process.exit(EXIT.badInput);
  });
}

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  tell(`bierfluss: ${explain(error)}`);
  process.exitCode = EXIT.badInput;
}
