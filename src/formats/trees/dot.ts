import { MAX_NESTING, MAX_VALUES } from '../../network/limits';
import { NONE } from '../../network/network';
import { checkSegmentCount, withoutFences } from '../lines';
import { refuse } from '../problems';
import { NamedSegments } from '../segments/named';
import { DotTokens } from './dotTokens';

// Graphviz's DOT, by the grammar at graphviz.org/doc/info/lang.html. The published parsers recurse along a chain such
// as a -> b -> c, and overflow the call stack on a long river. This one loops, with an array as its stack.

const OPENING = /^\s*(?:strict\s+)?(?:di)?graph\b\s*(?:"[^"]*"|[^\s{"]+)?\s*\{/i;
const STRING_OR_COMMENT = /("[^"]*")|\/\/.*|#.*|\/\*[^]*?\*\//g;

export function opensAsDot(text: string): boolean {
  return OPENING.test(withoutFences(text.slice(0, 20_000)).replace(STRING_OR_COMMENT, '$1 '));
}

/** One side of an edge operator, as a range of `mentioned`: one point, or all the points of a list or subgraph. */
type Operand = [from: number, to: number];

/** The only attributes that bear on the river. */
type Attributes = Partial<Record<'label' | 'style', string>>;
/** What `node [...]` and `edge [...]` have set. It holds for what is made after them, up to the closing brace. */
type Defaults = Record<'node' | 'edge', Attributes>;

/** The statement that is being read at one depth of braces. */
interface Statement {
  readonly ends: Operand[];
  /** Where the subgraph that is open inside it began. */
  openedAt?: number;
  line?: number;
}

export function readDot(text: string): NamedSegments {
  const tokens = new DotTokens(withoutFences(text));
  tokens.take('strict');
  const segments = new NamedSegments(tokens.expect('graph', 'digraph').kind === 'digraph');
  checkSegmentCount(text, segments.isDirected ? '->' : '--');
  if (tokens.next.kind === 'name') tokens.name();
  tokens.expect('{');

  const mentioned: number[] = [];
  const points: Attributes[] = [];
  const outer: [Statement, Defaults][] = [];
  let defaults: Defaults = { node: {}, edge: {} };
  let statement: Statement = { ends: [] };

  /** Adds an operand to the statement, and finishes the statement unless an edge operator follows. */
  function addOperand(end: Operand): void {
    statement.ends.push(end);
    statement.line ??= tokens.line;
    if (tokens.take('->', '--')) return;
    const attributes = readAttributes(tokens);
    const { ends, line } = statement;
    if (ends.length === 1 && statement.openedAt === undefined)
      for (const point of mentioned.slice(...end)) points[point] = { ...points[point], ...attributes };
    for (let at = 1; at < ends.length && isVisible({ ...defaults.edge, ...attributes }); at++)
      join(ends[at - 1], ends[at], line);
    statement = { ends: [] };
  }

  function join(uppers: Operand, lowers: Operand, line: number): void {
    if (uppers[0] === uppers[1] || lowers[0] === lowers[1]) return;
    for (let upper = uppers[0]; upper < uppers[1]; upper++)
      for (let lower = lowers[0]; lower < lowers[1]; lower++)
        segments.add(mentioned[upper], mentioned[lower], line);
  }

  function mention(name: string): void {
    const point = segments.point(name);
    points[point] ??= defaults.node;
    if (mentioned.push(point) > MAX_VALUES) refuse({ kind: 'valueLimit' });
    while (tokens.take(':')) tokens.name();
  }

  for (;;) {
    const isBetween = statement.ends.length === 0;
    if (isBetween && tokens.take(';', ',')) continue;
    const target = isBetween && (tokens.take('node', 'edge')?.kind as keyof Defaults | undefined);
    if (target) defaults = { ...defaults, [target]: { ...defaults[target], ...readAttributes(tokens) } };
    else if (isBetween && tokens.take('graph')) readAttributes(tokens);
    else if (isBetween && tokens.take('}')) {
      const resumed = outer.pop();
      if (!resumed) break;
      [statement, defaults] = resumed;
      addOperand([statement.openedAt ?? 0, mentioned.length]);
    } else if (tokens.next.kind === 'subgraph' || tokens.next.kind === '{') {
      if (tokens.take('subgraph') && tokens.next.kind !== '{') tokens.name();
      tokens.expect('{');
      statement.openedAt = mentioned.length;
      if (outer.push([statement, defaults]) > MAX_NESTING)
        refuse({ kind: 'nestingLimit', place: { line: tokens.line } });
      statement = { ends: [] };
    } else {
      statement.line ??= tokens.line;
      const [from, name] = [mentioned.length, tokens.name()];
      if (isBetween && tokens.take('=')) {
        tokens.name();
        statement = { ends: [] };
        continue;
      }
      mention(name);
      // Graphviz also takes a list, as in a -> b, c.
      while (tokens.take(',') && tokens.next.kind === 'name') mention(tokens.name());
      addOperand([from, mentioned.length]);
    }
  }
  tokens.take(';');
  tokens.expect('');
  const drawn = drawnPart(segments, points);
  return drawn.names.length > 0 ? drawn : refuse({ kind: 'noNodes' });
}

/** What is invisible only steers Graphviz's layout. */
const isVisible = ({ style }: Attributes): boolean => !style?.includes('invis');

/** The segments with their points' labels, and without the invisible points that no segment reaches. */
function drawnPart(all: NamedSegments, points: Attributes[]): NamedSegments {
  const drawn = points.every(isVisible) ? all : new NamedSegments(all.isDirected);
  const joined = new Set(drawn === all ? [] : all.ends);
  const numbers = points.map((attributes, point) => {
    const name = all.names[point];
    const label = attributes.label?.replace(/\\[nlr]|\s+/g, ' ').trim();
    if (!isVisible(attributes) && !joined.has(point)) return NONE;
    if (label && label !== '\\N') drawn.labels.set(drawn.point(name), label.split('\\N').join(name));
    return drawn.point(name);
  });
  if (drawn !== all)
    all.lines.forEach((line, at) =>
      drawn.add(numbers[all.ends[2 * at]], numbers[all.ends[2 * at + 1]], line),
    );
  return drawn;
}

function readAttributes(tokens: DotTokens): Attributes {
  const attributes: Attributes = {};
  while (tokens.take('[')) {
    while (!tokens.take(']')) {
      const key = tokens.name();
      const value = tokens.take('=') && (tokens.take('node', 'edge', 'graph')?.text ?? tokens.name());
      if (key === 'label' || key === 'style') attributes[key] = value;
      tokens.take(',', ';');
    }
  }
  return attributes;
}
