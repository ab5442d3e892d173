import { MAX_NESTING, MAX_POINTS, MAX_VALUES } from '../../network/limits';
import { lineCounter } from '../lines';
import { excerpt, placeAt, refuse, refuseTooManyPoints } from '../problems';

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
    return refuseInvalid(text, String(error));
  }
}

/** A string, a comma before a closing bracket, or a word outside quotes. */
const SUSPECT = /"[^"\\]*(?:\\.[^"\\]*)*"?|(,)\s*[\]}]|([^\s,:[\]{}"]+)/g;
const LITERAL = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;

/** Names the first thing that JSON does not allow. Engines word their errors differently, and some give no place. */
function refuseInvalid(text: string, error: string): never {
  const end = text.trimEnd().length;
  const [, position, line] = /position (\d+)|line (\d+)/.exec(error) ?? [];
  const stop = Math.min(Number(position ?? end), end);
  for (const { 1: comma, 2: word, index } of text.matchAll(SUSPECT)) {
    if (index > stop) break;
    if (comma) refuse({ kind: 'trailingComma', place: placeAt(text, index, 1) });
    if (word && !LITERAL.test(word) && index + word.length < end)
      refuse({
        kind: 'unexpected',
        format: 'json',
        text: excerpt(word),
        place: placeAt(text, index, word.length),
      });
  }
  if (line) refuse({ kind: 'notJson', place: { line: Number(line) } });
  return refuse({
    kind: 'notJson',
    ...((position || /end of/i.test(error)) && { place: placeAt(text, stop, 1) }),
  });
}
