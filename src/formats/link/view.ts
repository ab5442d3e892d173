import { NONE } from '../../network/network';
import { refuse } from '../problems';
import { BitReader, BitWriter } from './bits';
import { packText, unpackText } from './text';

/** Every tool of the page, and every shortcut. A link stores the index, so new ones go at the end. */
export const TOOL_CODES = [undefined, 'check', 'player', 'heuristics', 'table', 'try'] as const;
export const HEURISTICS = [undefined, 'alternating', 'greedy', 'greedySteps'] as const;

/** The step at which no point has a beer yet, and the player states the problem. */
export const BEFORE_FIRST_STEP = -1;

/** The view that a link opens with. Points are given by their numbers from 0, or are NONE. */
export interface LinkedView {
  readonly tool: (typeof TOOL_CODES)[number];
  /** From 0, or BEFORE_FIRST_STEP. */
  readonly step: number;
  readonly fault: number;
  readonly heuristic: (typeof HEURISTICS)[number];
  readonly showsOptimum: boolean;
  readonly isWhyOpen: boolean;
  readonly selected: number;
  readonly focus: number;
  readonly folded: readonly number[];
  /** The checked answer, or the plan made by hand; empty if there is none. */
  readonly answer: string;
}

export const NO_VIEW: LinkedView = {
  tool: undefined,
  step: 0,
  fault: 0,
  heuristic: undefined,
  showsOptimum: false,
  isWhyOpen: false,
  selected: NONE,
  focus: NONE,
  folded: [],
  answer: '',
};

/** Field widths in bits. docs/formats.md lists the fields in order. */
const WIDTH = { tool: 3, heuristic: 2, step: 21, count: 20 };

/** The step's field holds BEFORE_FIRST_STEP as all ones. */
const STEP_CODES = 2 ** WIDTH.step;

/** Version 3 has the fields of version 2, with more values. A view is written in the oldest version that holds it. */
export function versionFor({ tool, step, heuristic }: LinkedView): number {
  return tool === 'try' || step === BEFORE_FIRST_STEP || heuristic === 'greedySteps' ? 3 : 2;
}

export function packView(view: LinkedView): string {
  const bits = new BitWriter();
  bits.write(TOOL_CODES.indexOf(view.tool), WIDTH.tool);
  bits.write(HEURISTICS.indexOf(view.heuristic), WIDTH.heuristic);
  for (const flag of [view.showsOptimum, view.isWhyOpen, view.answer !== '']) bits.write(Number(flag), 1);
  bits.write((view.step + STEP_CODES) % STEP_CODES, WIDTH.step);
  for (const count of [view.fault, view.folded.length]) bits.write(count, WIDTH.count);
  for (const point of [view.selected, view.focus, ...view.folded]) bits.write(point + 1, WIDTH.count);
  if (view.answer) packText(bits, view.answer);
  return bits.finish();
}

export function unpackView(body: string, points: number): LinkedView {
  const bits = new BitReader(body);
  const below = (bound: number, width: number): number => {
    const value = bits.read(width);
    return value < bound ? value : refuse({ kind: 'linkDamaged' });
  };
  const point = (): number => below(points + 1, WIDTH.count) - 1;
  const tool = TOOL_CODES[below(TOOL_CODES.length, WIDTH.tool)];
  const heuristic = HEURISTICS[below(HEURISTICS.length, WIDTH.heuristic)];
  const [showsOptimum, isWhyOpen, hasAnswer] = [0, 1, 2].map(() => bits.read(1) === 1);
  const stepCode = bits.read(WIDTH.step);
  const step = stepCode === STEP_CODES - 1 ? BEFORE_FIRST_STEP : stepCode;
  const [fault, folds] = [0, 1].map(() => below(points, WIDTH.count));
  const [selected, focus] = [point(), point()];
  const folded = Array.from({ length: folds }, point);
  const answer = hasAnswer ? unpackText(bits) : '';
  if (bits.bitsLeft >= 6 || step >= 2 * points || folded.includes(NONE)) refuse({ kind: 'linkDamaged' });
  return { tool, step, fault, heuristic, showsOptimum, isWhyOpen, selected, focus, folded, answer };
}
