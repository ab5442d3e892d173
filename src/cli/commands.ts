import { writeAnswer, writeJudgeText } from '../formats/judge/write';
import { LINK_LIMITS, writeHash } from '../formats/link/hash';
import { writePlanJson } from '../formats/json/write';
import { sampleOf } from '../formats/problems';
import type { ParsedCase } from '../formats/read';
import { writePlanTable } from '../formats/table/write';
import { command } from '../messages/command/command';
import { en } from '../messages/en';
import { pointLabel } from '../messages/messages';
import { moneyText } from '../network/amounts';
import { MAX_SEED, SHAPES, generateNetwork, judgeMaxAmount } from '../network/generate';
import { MAX_AMOUNT, MAX_BEERS, MAX_POINTS, MIN_BEERS } from '../network/limits';
import { pinCount } from '../network/network';
import type { Bill } from '../solver/bill';
import { faultCount } from '../solver/faults';
import { solutionTables, solve as solvePuzzle } from '../solver/solve';
import { type Choice, branchChoices } from '../solver/steps';
import { baseUrl } from './address';
import { choiceArgument, parseCommand, wholeArgument } from './arguments';
import { INPUT_FLAGS, STANDARD_INPUT, onlyCase, readAllCases, readBytes, readNetwork } from './input';
import { explanationOf, judgeOutput } from './judging';
import { EXIT, CommandError, callOf, tell, usageError } from './terminal';

type Writer = (solved: ParsedCase, bill: Bill) => string;

function costsLine(choices: Choice[], point: number): string {
  return `${point + 1} ${choices.map(({ beer, cost }) => `${beer + 1} ${moneyText(cost)}`).join(' ')}\n`;
}

const WRITERS = {
  judge: (_, bill) => writeAnswer(bill),
  // The slice drops the byte-order mark, which Excel needs but scripts do not expect.
  csv: ({ network, ids }, { plan }) => writePlanTable(network, plan, '.', ids).slice(1),
  json: ({ network, ids }, bill) => writePlanJson(network, bill, ids),
  costs: ({ network }) => branchChoices(solutionTables(network)).map(costsLine).join(''),
} satisfies Record<string, Writer>;

export async function solve(args: string[]): Promise<number> {
  const options = { ...INPUT_FLAGS, format: { type: 'string', default: 'judge' } } as const;
  const { values, positionals } = parseCommand(args, options, 'solve [FILE]', [0, 1]);
  const format = choiceArgument('--format', values.format, Object.keys(WRITERS) as (keyof typeof WRITERS)[]);
  const { cases } = await readAllCases(positionals[0], values);
  const outputs = (format === 'csv' ? [onlyCase(cases)] : cases).map((each) => {
    const { network } = each;
    const solution = solvePuzzle(network);
    const conflicting = solution.conflict?.map((point) => pointLabel(en, network, point));
    if (conflicting) throw new CommandError(en.pinConflict(sampleOf(conflicting)));
    if (pinCount(network) > 0) tell(`note: ${en.pinsLeftOut}`);
    return WRITERS[format](each, solution);
  });
  process.stdout.write(outputs.join(''));
  return EXIT.success;
}

export async function link(args: string[]): Promise<number> {
  const options = { ...INPUT_FLAGS, base: { type: 'string' } } as const;
  const { values, positionals } = parseCommand(args, options, 'link [FILE]', [0, 1]);
  const url = baseUrl(values.base) + writeHash(await readNetwork(positionals[0], values));
  if (url.length > LINK_LIMITS.slack) {
    tell(`note: ${command.longLink(url.length, url.length > LINK_LIMITS.firefox ? 'browser' : 'chat')}`);
  }
  process.stdout.write(`${url}\n`);
  return EXIT.success;
}

const LISTED_FAULTS = 5;

export async function check(args: string[]): Promise<number> {
  const options = { ...INPUT_FLAGS, 'total-only': { type: 'boolean' } } as const;
  const { values, positionals } = parseCommand(args, options, 'check INPUT ANSWER', [2, 2]);
  if (positionals.every((path) => path === STANDARD_INPUT)) throw usageError(command.oneStandardInput);
  const { network } = await readNetwork(positionals[0], values);
  const judgement = judgeOutput(network, await readBytes(positionals[1]), values['total-only']);
  if (pinCount(network) > 0) tell(`note: ${en.verdicts.pinsIgnored}`);
  process.stdout.write(`${judgement.sentence}\n`);
  explanationOf(network, judgement, LISTED_FAULTS).forEach(tell);
  const hasFaults = judgement.verdict && faultCount(judgement.verdict.faults) > 0;
  if (hasFaults && !positionals.includes(STANDARD_INPUT)) tell(command.seeOnRiver(callOf(['open', ...args])));
  return judgement.kind === 'optimal' ? EXIT.success : EXIT.wrongAnswer;
}

export async function generate(args: string[]): Promise<number> {
  const options = { seed: { type: 'string', default: '1' }, max: { type: 'string' } } as const;
  const { values, positionals } = parseCommand(args, options, 'generate SHAPE N K', [3, 3]);
  const shape = choiceArgument('SHAPE', positionals[0], SHAPES);
  const points = wholeArgument('N', positionals[1], 1, MAX_POINTS);
  const beers = wholeArgument('K', positionals[2], MIN_BEERS, MAX_BEERS);
  const seed = wholeArgument('--seed', values.seed, 0, MAX_SEED);
  const most = values.max ?? String(judgeMaxAmount(points, beers));
  const maxAmount = wholeArgument('--max', most, 1, MAX_AMOUNT);
  process.stdout.write(writeJudgeText(generateNetwork({ shape, points, beers, maxAmount, seed }), seed));
  return EXIT.success;
}
