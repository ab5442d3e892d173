import { checkSegmentCount, lineCounter, matchAt, withoutFences } from '../lines';
import { type Notice, refuse } from '../problems';
import { NamedSegments } from '../segments/named';

// Pairs as a program writes them: [[1,2],[2,3]], [(1, 2), (2, 3)], {{1,2},{2,3}} or one (1, 2) a line.

const ITEM = String.raw`"[^"\n]{0,200}"|'[^'\n]{0,200}'|[\p{L}\p{N}_.+-]{1,200}(?: [\p{L}\p{N}_.-]{1,200}){0,5}`;
const EXTRAS = String.raw`(?:,\s*(?:${ITEM}|\{[^{}]{0,500}\})\s*){0,5}`;
const PAIR = String.raw`[[({]\s*(${ITEM})\s*,\s*(${ITEM})\s*(${EXTRAS})[\])}]`;
/** "edges = " or "n = 8, edges = ", as in a task's example, and the list's own brackets. */
const OPENING = /^\s*(?:(?:Input:\s*)?(?:n\s*=\s*(\d+)[,;\s]+)?[\w<>:, [\]]{1,60}=\s*)?/i;
const BETWEEN = /(?:[\s,;]+|(?:#|\/\/).*)*/y;
/** A list such as [1, 2, null, 3]. It could encode a tree in several ways, so it is refused. */
const FLAT_LIST = /^\[(?=[^,]*,[^,]*,)[\d\s,nulNoe-]*(\][\s;]*)?$/;
const NO_POINT = /^(null|None|-1)$/;

export function opensWithPair(text: string): boolean {
  const top = withoutFences(text.slice(0, 3000)).replace(OPENING, '');
  return FLAT_LIST.test(top) || new RegExp(String.raw`^(?:[[({]\s*)?${PAIR}`, 'u').test(top);
}

export function checkBracketCount(text: string): void {
  for (const bracket of '[({') checkSegmentCount(text, bracket);
}

export function readBracketPairs(written: string, notices: Notice[]): NamedSegments | undefined {
  const text = withoutFences(written);
  const lineAt = lineCounter(text);
  const pair = new RegExp(PAIR, 'uy');
  const [opening = '', announced] = OPENING.exec(text) ?? [];
  const pairAt = (offset: number): RegExpExecArray | null => matchAt(pair, text, offset);
  const skip = (offset: number): number => offset + (matchAt(BETWEEN, text, offset)?.[0].length ?? 0);

  if (FLAT_LIST.test(text.slice(opening.length)))
    refuse({ kind: 'flatList', place: { line: lineAt(opening.length) } });
  const isList = !pairAt(opening.length) && /[[({]/.test(text[opening.length] ?? '');
  const segments = new NamedSegments(false);
  let at = skip(opening.length + Number(isList));
  let hasExtras = false;
  for (let found = pairAt(at); found; found = pairAt((at = skip(at + found[0].length)))) {
    const names = [found[1], found[2]].filter((name) => !NO_POINT.test(name));
    const points = names.map((name) => segments.point(name.replace(/^["']|["']$/g, '')));
    if (points.length === 2) segments.add(points[0], points[1], lineAt(at));
    hasExtras ||= found[3] !== '';
  }

  const isClosed = !isList || /[\])}]/.test(text[at] ?? '');
  const isWhole = isClosed && skip(at + Number(isList)) >= text.length;
  // Round brackets around names that never recur are a Newick tree.
  const mayBeNewick =
    text[opening.length] === '(' && !segments.sharePoints && !(isWhole && segments.lines.length === 1);
  if (segments.lines.length === 0 || mayBeNewick) return undefined;
  if (!isWhole) refuse({ kind: 'notAPair', place: { line: lineAt(Math.min(at, text.trimEnd().length)) } });
  if (announced) segments.expectPoints(Number(announced), 1);
  if (hasExtras) notices.push({ kind: 'extrasIgnored' });
  return segments;
}
