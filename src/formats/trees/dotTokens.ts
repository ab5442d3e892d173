import { lineCounter, matchAt } from '../lines';
import { excerpt, placeAt, refuse } from '../problems';

/** After `=`, a `#` is a colour that lacks its quotes, and no comment. */
const SPACE = /\s+|\/\/.*|\/\*[^]*?\*\/|#(?<!=\s*#).*/y;
const TOKEN = /(->|--|[{}[\];,=:+])|"([^"\\]*(?:\\[^][^"\\]*)*)"|((?:[\w.\u0080-\uffff]|-(?![->]))+)|</y;

interface Token {
  /** A mark or a keyword itself, `name` for any id, or '' at the end. */
  readonly kind: string;
  readonly text: string;
  readonly at: number;
}

const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;

/** The words of Graphviz's DOT language, one at a time. */
export class DotTokens {
  next: Token;
  private at = 0;
  private readonly lineAt: (offset: number) => number;

  constructor(private readonly text: string) {
    this.lineAt = lineCounter(text);
    this.next = this.scan();
  }

  get line(): number {
    return this.lineAt(this.next.at);
  }

  /** Consumes the next token and gives it, if it is of one of these kinds. */
  take(...kinds: string[]): Token | undefined {
    const { next } = this;
    if (!kinds.includes(next.kind)) return undefined;
    this.next = this.scan();
    return next;
  }

  expect(...kinds: string[]): Token {
    return this.take(...kinds) ?? this.refuseAt(this.next.at, this.next.text);
  }

  /** Quoted parts may be joined by a plus. */
  name(): string {
    let { text } = this.expect('name');
    while (this.take('+')) text += this.expect('name').text;
    return text;
  }

  private refuseAt(at: number, text: string): never {
    const place = placeAt(this.text, Math.min(at, this.text.trimEnd().length), text.length);
    return refuse({ kind: 'unexpected', format: 'dot', text: excerpt(text), place });
  }

  private scan(): Token {
    const { text } = this;
    for (SPACE.lastIndex = this.at; SPACE.test(text);) this.at = SPACE.lastIndex;
    const { at } = this;
    if (at === text.length) return { kind: '', text: '', at };
    const [whole, mark, quoted, bare] = matchAt(TOKEN, text, at) ?? this.refuseAt(at, text[at]);
    this.at += whole.length;
    if (mark) return { kind: mark, text: mark, at };
    if (bare) return { kind: KEYWORD.test(bare) ? bare.toLowerCase() : 'name', text: bare, at };
    return { kind: 'name', text: quoted?.replace(/\\\n/g, '').replaceAll('\\"', '"') ?? this.html(at), at };
  }

  /** An id in angle brackets, without its tags. */
  private html(start: number): string {
    for (let depth = 1; depth > 0; this.at++) {
      if (this.at === this.text.length) this.refuseAt(start, '<');
      depth += Number(this.text[this.at] === '<') - Number(this.text[this.at] === '>');
    }
    return this.text
      .slice(start + 1, this.at - 1)
      .replace(/<[^<>]*>/g, ' ')
      .trim();
  }
}
