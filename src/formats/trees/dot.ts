import { MAX_NESTING, MAX_VALUES } from '../../network/limits';
import { checkSegmentCount, withoutFences } from '../lines';
import { refuse } from '../problems';
import { NamedSegments } from '../segments/named';
import { DotTokens } from './dotTokens';

// Graphviz's DOT, by the grammar at graphviz.org/doc/info/lang.html. The published parsers recurse along a chain such
// as a -> b -> c, and overflow the call stack on a long river. This one loops, with an array as its stack.

const OPENING =
  /^(?:\s|```\w*|\/\/.*\n|#.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:strict\s+)?(?:di)?graph\b\s*(?:"[^"]*"|[^\s{"]+)?\s*(?:\/\/.*\s*)?\{/i;

export function opensAsDot(text: string): boolean {
  return OPENING.test(text.slice(0, 20_000));
}

/** One side of an edge operator, as a range of `mentioned`: one point, or all the points of a list or subgraph. */
type Operand = [from: number, to: number];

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
  const outer: Statement[] = [];
  let statement: Statement = { ends: [] };

  /** Adds an operand to the statement, and finishes the statement unless an edge operator follows. */
  function addOperand(end: Operand): void {
    statement.ends.push(end);
    statement.line ??= tokens.line;
    if (tokens.take('->', '--')) return;
    const attributes = readAttributes(tokens);
    const { ends, line } = statement;
    const label = attributes
      .get('label')
      ?.replace(/\\[nlr]|\s+/g, ' ')
      .trim();
    if (ends.length === 1 && label && label !== '\\N') segments.labels.set(mentioned[end[0]], label);
    // An invisible edge only steers Graphviz's layout.
    for (let at = 1; at < ends.length && !attributes.get('style')?.includes('invis'); at++)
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
    if (mentioned.push(segments.point(name)) > MAX_VALUES) refuse({ kind: 'valueLimit' });
    while (tokens.take(':')) tokens.name();
  }

  for (;;) {
    const isBetween = statement.ends.length === 0;
    if (isBetween && tokens.take(';', ',')) continue;
    if (isBetween && tokens.take('graph', 'node', 'edge')) readAttributes(tokens);
    else if (isBetween && tokens.take('}')) {
      const resumed = outer.pop();
      if (!resumed) break;
      statement = resumed;
      addOperand([resumed.openedAt ?? 0, mentioned.length]);
    } else if (tokens.next.kind === 'subgraph' || tokens.next.kind === '{') {
      if (tokens.take('subgraph') && tokens.next.kind !== '{') tokens.name();
      tokens.expect('{');
      statement.openedAt = mentioned.length;
      if (outer.push(statement) > MAX_NESTING) refuse({ kind: 'nestingLimit', place: { line: tokens.line } });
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
  return segments.names.length > 0 ? segments : refuse({ kind: 'pointLimit', text: '0' });
}

function readAttributes(tokens: DotTokens): Map<string, string> {
  const attributes = new Map<string, string>();
  while (tokens.take('[')) {
    while (!tokens.take(']')) {
      const key = tokens.name();
      if (tokens.take('=')) attributes.set(key, tokens.take('node', 'edge', 'graph')?.text ?? tokens.name());
      tokens.take(',', ';');
    }
  }
  return attributes;
}
