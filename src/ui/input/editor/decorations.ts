import { type Range, StateEffect, type StateEffectType, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Place } from '../../../formats/problems';
import type { Stretch, TextMap } from '../../../formats/textMap';
import type { Messages } from '../../../messages/messages';

/**
 * A CodeMirror field of decorations, and the effect that sets them. Until it is set again they move with the typing.
 */
function decorationField<Value>(
  decorate: (doc: Text, value: Value) => DecorationSet,
): [field: StateField<DecorationSet>, set: StateEffectType<Value>] {
  const set = StateEffect.define<Value>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (decorations, { changes, effects, newDoc }) =>
      effects.reduce(
        (now, effect) => (effect.is(set) ? decorate(newDoc, effect.value) : now),
        decorations.map(changes),
      ),
    provide: (own) => EditorView.decorations.from(own),
  });
  return [field, set];
}

const CAPTIONED = ['points', 'price', 'order', 'segment'] as const;

/** Gives each part of the judge's text a colour, and a caption that is drawn beside it by the style sheet. */
export const [partDecorations, setParts] = decorationField<{
  map: TextMap;
  captions: Messages['text']['parts'];
}>((doc, { map, captions }) => {
  const ranges: Range<Decoration>[] = [];
  let captionedLine = 0;
  for (const kind of map.order ? CAPTIONED : []) {
    const [from, to] = [map[kind]?.from.at(0), map[kind]?.to.at(-1)];
    if (from === undefined || to === undefined) continue;
    // N and K count as one part.
    const end = map.beers && kind === 'points' ? map.beers.to[0] : to;
    if (kind !== 'segment') ranges.push(Decoration.mark({ class: `part-${kind}` }).range(from, end));
    const line = doc.lineAt(from);
    if (line.number > captionedLine)
      ranges.push(Decoration.line({ attributes: { 'data-caption': captions[kind] } }).range(line.from));
    captionedLine = doc.lineAt(to).number;
  }
  return Decoration.set(ranges, true);
});

export const [selectionDecorations, setHighlights] = decorationField<Stretch[]>((_, stretches) =>
  Decoration.set(
    stretches
      .filter(({ from, to }) => from < to)
      .map(({ from, to }) => Decoration.mark({ class: 'of-selected' }).range(from, to)),
    true,
  ),
);

export function rangeOf(doc: Text, place: Place): Stretch {
  const { line: number, column = 0, length = Infinity } = place;
  const line = doc.line(Math.min(number, doc.lines));
  const from = Math.min(line.from + column, line.to);
  return { from, to: Math.min(from + length, line.to) };
}

export const [faultDecorations, setFault] = decorationField<Place | undefined>((doc, place) => {
  if (!place) return Decoration.none;
  const { from, to } = rangeOf(doc, place);
  const line = Decoration.line({ class: 'faulty-line' }).range(doc.lineAt(from).from);
  return Decoration.set(from < to ? [line, Decoration.mark({ class: 'fault' }).range(from, to)] : [line]);
});
