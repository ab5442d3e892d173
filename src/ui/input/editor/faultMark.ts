import type { Text } from '@codemirror/state';
import { Decoration, type DecorationSet } from '@codemirror/view';
import type { Place } from '../../../formats/problems';
import { decorationField } from './textMarks';

export function rangeOf(
  doc: Text,
  { line: number, column = 0, length = Infinity }: Place,
): { from: number; to: number } {
  const line = doc.line(Math.min(number, doc.lines));
  const from = Math.min(line.from + column, line.to);
  return { from, to: Math.min(from + length, line.to) };
}

function decorationsFor(doc: Text, place: Place | undefined): DecorationSet {
  if (!place) return Decoration.none;
  const { from, to } = rangeOf(doc, place);
  const line = Decoration.line({ class: 'faulty-line' }).range(doc.lineAt(from).from);
  return Decoration.set(from < to ? [line, Decoration.mark({ class: 'fault' }).range(from, to)] : [line]);
}

export const [faultMark, setFault] = decorationField(decorationsFor);
