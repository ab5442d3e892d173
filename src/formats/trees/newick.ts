import { MAX_POINTS } from '../../network/limits';
import { NONE } from '../../network/network';
import { matchAt, withoutFences } from '../lines';
import { type Notice, excerpt, placeAt, refuse, refuseTooManyPoints } from '../problems';
import type { Tree } from '../reading';

// Newick: (A:0.1,(B,C)D)E; is a tree whose mouth is E. A point's name follows its tributaries, and a length may
// follow a colon. Points are numbered in the order in which they open. A text may hold several trees.

const TOKEN =
  /\s*(?:\[[^\]]*\]\s*){0,99}(?:([(),;:])|'([^']*(?:''[^']*){0,99})'|"([^"]*)"|([^(),;:[\]'"\s][^(),;:[\]\n]*)|$)/y;
const OPENING = /^\s*(?:```\w*\s*)?(?:\[[^\]]{0,999}\]\s*){0,9}\(/;

export function newickConfidence(text: string): 'certain' | 'possible' | 'no' {
  // A heading in round brackets above a judge's text is not a tree.
  if (!OPENING.test(text) || /^\s*\([^(),]*\)[^;,]*\n\s*\d/.test(text.slice(0, 500))) return 'no';
  const isListOfPairs = /^[^(]*\([^(),]*,[^(),]*\)\s*[;,]?\s*\(/.test(text.slice(0, 500));
  return /;\s*(```\s*)?$/.test(text.slice(-200)) && !isListOfPairs ? 'certain' : 'possible';
}

export function readNewick(written: string, notices: Notice[]): Tree[] {
  // A tree that was copied out of a NEXUS file often keeps the word that closes its block.
  const text = withoutFences(written).replace(/;\s*end(block)?\s*;\s*$/i, ';');
  const trees: Tree[] = [];
  let [downstream, names]: [number[], string[]] = [[], []];
  /** The point that a name or a length would belong to. `had` is the last part of that point that was read. */
  let point = NONE;
  let had: 'nothing' | 'tributaries' | 'name' | 'colon' | 'length' = 'nothing';
  let [points, hasLengths] = [0, false];
  let support: string | undefined;
  const begin = (below: number): void => {
    if (++points > MAX_POINTS) refuseTooManyPoints();
    point = downstream.push(below) - 1;
    names.push('');
  };
  const finishTree = (): void => {
    const pointNames = names.some(Boolean) ? names : undefined;
    trees.push({ downstream: Int32Array.from(downstream), pointNames });
    [downstream, names, point] = [[], [], NONE];
  };

  for (let at = 0; ; at = TOKEN.lastIndex) {
    const [whole, mark, quoted, doubleQuoted, bare] = matchAt(TOKEN, text, at) ?? refuseAt(text, at);
    const word = quoted?.replaceAll("''", "'") ?? doubleQuoted ?? bare?.trim();
    const isInside = point !== NONE && downstream[point] !== NONE;
    if (mark === undefined && word === undefined) {
      if (isInside) refuseAt(text, text.length);
      break;
    }
    const mayBeNamed = point !== NONE && (had === 'nothing' || had === 'tributaries');
    if (point === NONE && mark === '(') begin(NONE);

    if (mark === '(' && had === 'nothing') begin(point);
    else if (mark === ',' && isInside) {
      begin(downstream[point]);
      had = 'nothing';
    } else if (mark === ')' && isInside) [point, had] = [downstream[point], 'tributaries'];
    else if (mark === ';' && point !== NONE && !isInside) {
      finishTree();
      had = 'nothing';
    } else if (mark === ':' && point !== NONE) [had, hasLengths] = ['colon', true];
    else if (had === 'colon' && !Number.isNaN(Number(word))) had = 'length';
    else if (word !== undefined && mayBeNamed) {
      // In phylogenetics, a number after a closing bracket is the branch's statistical support, not a name.
      if (had === 'nothing' || !/^[\d./]+$/.test(word)) names[point] = word;
      else support ??= word;
      had = 'name';
    } else refuseAt(text, at + whole.length - (mark ?? bare ?? whole.trimStart()).length);
  }
  if (point !== NONE || trees.length === 0) finishTree();
  if (points === 0) refuse({ kind: 'empty' });
  notices.push({ kind: 'readAs', format: 'newick' }, { kind: 'noOrders' });
  if (hasLengths) notices.push({ kind: 'extrasIgnored' });
  if (support) notices.push({ kind: 'supportDropped', text: excerpt(support) });
  return trees;
}

function refuseAt(text: string, from: number): never {
  const [word = ''] = /[^\s(),;:]{1,50}|\S/.exec(text.slice(from, from + 999)) ?? [];
  const place = placeAt(text, word ? text.indexOf(word, from) : text.trimEnd().length, word.length);
  return refuse({ kind: 'unexpected', format: 'newick', text: excerpt(word), place });
}
