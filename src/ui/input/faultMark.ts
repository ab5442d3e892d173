import { StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Place } from '../../formats/problems';

export const setFault = StateEffect.define<Place | undefined>();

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

/** The underline moves with the typing until the next reading puts it right. */
export const faultMark = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (decorations, { changes, effects, newDoc }) =>
    effects.reduce(
      (set, effect) => (effect.is(setFault) ? decorationsFor(newDoc, effect.value) : set),
      decorations.map(changes),
    ),
  provide: (field) => EditorView.decorations.from(field),
});
