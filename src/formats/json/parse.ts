import { MAX_NESTING, MAX_POINTS, MAX_VALUES } from '../../network/limits';
import { lineCounter } from '../lines';
import { placeAt, refuse, refuseTooManyPoints } from '../problems';

export type JsonObject = Record<string, unknown>;
export const isJsonObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const isRows = (value: unknown): value is JsonObject[] =>
  Array.isArray(value) && value.length > 0 && value.every(isJsonObject);

export interface Json {
  readonly value: unknown;
  /** The lines on which the objects start, for each list of the outer two levels: by its key, or '' if outermost. */
  readonly lines: Map<string, number[]>;
  /** The same for all the lists under one key, at any depth. */
  linesUnder(key: string): number[];
}

export function parseJson(text: string): Json {
  const lines = scanBrackets(text, 'children');
  const linesUnder = (key: string): number[] =>
    (key === 'children' ? lines : scanBrackets(text, key)).get(key) ?? [];
  return { value: parse(text), lines, linesUnder };
}

const [QUOTE, COMMA, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'",\\[]{}'].map(
  (mark) => mark.charCodeAt(0),
);

/** `JSON.parse` gives no line numbers and has no limits, so this pass over the brackets comes first. */
function scanBrackets(text: string, deepKey: string): Json['lines'] {
  const lines: Json['lines'] = new Map();
  const lineAt = lineCounter(text);
  /** For each open bracket, where the lines of its objects go, if they are wanted. */
  const open: (number[] | undefined)[] = [];
  let [values, keyFrom, keyTo] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      keyFrom = at + 1;
      for (at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++)
        if (text.charCodeAt(at) === BACKSLASH) at++;
      keyTo = at;
    } else if (code === COMMA) {
      if (++values > MAX_VALUES) refuse({ kind: 'valueLimit' });
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) open.pop();
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++values > MAX_VALUES) refuse({ kind: 'valueLimit' });
      if (open.length === MAX_NESTING) refuse({ kind: 'nestingLimit', place: { line: lineAt(at) } });
      if (code === OPEN_OBJECT && (open.at(-1)?.push(lineAt(at)) ?? 0) > MAX_POINTS)
        refuseTooManyPoints({ line: lineAt(at) });
      const name = code === OPEN_LIST ? text.slice(keyFrom, keyTo) : undefined;
      const isWanted = name !== undefined && (open.length < 2 || name === deepKey);
      if (isWanted && !lines.has(name)) lines.set(name, []);
      open.push(isWanted ? lines.get(name) : undefined);
    }
  }
  return lines;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // V8 gives a position and Firefox a line; a cut file gives neither.
    const [, position, line] = /position (\d+)|line (\d+)/.exec(String(error)) ?? [];
    if (line) refuse({ kind: 'notJson', place: { line: Number(line) } });
    if (!position && !/end of/i.test(String(error))) refuse({ kind: 'notJson' });
    return refuse({ kind: 'notJson', place: placeAt(text, Number(position ?? text.trimEnd().length), 1) });
  }
}
