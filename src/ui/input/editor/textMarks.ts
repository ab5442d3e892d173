import { type Range, StateEffect, type StateEffectType, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Stretch, TextMap } from '../../../formats/textMap';
import type { Messages } from '../../../messages/messages';

/** Decorations that move with the typing until the next reading puts them right. */
export function decorationField<Value>(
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

/** Each part of the judge's text has its colour, and a caption that is no part of the text. */
export const [partMarks, setParts] = decorationField<{ map: TextMap; captions: Messages['text']['parts'] }>(
  (doc, { map, captions }) => {
    const ranges: Range<Decoration>[] = [];
    let captionedLine = 0;
    for (const kind of map.order ? CAPTIONED : []) {
      const [from, to] = [map[kind]?.from.at(0), map[kind]?.to.at(-1)];
      if (from === undefined || to === undefined) continue;
      if (kind !== 'segment')
        ranges.push(
          Decoration.mark({ class: `part-${kind}` }).range(
            from,
            map.beers && kind === 'points' ? map.beers.to[0] : to,
          ),
        );
      const line = doc.lineAt(from);
      if (line.number > captionedLine)
        ranges.push(Decoration.line({ attributes: { 'data-caption': captions[kind] } }).range(line.from));
      captionedLine = doc.lineAt(to).number;
    }
    return Decoration.set(ranges, true);
  },
);

export const [selectionMarks, setSelectionMarks] = decorationField<Stretch[]>((_, stretches) =>
  Decoration.set(
    stretches
      .filter(({ from, to }) => from < to)
      .map(({ from, to }) => Decoration.mark({ class: 'of-selected' }).range(from, to)),
    true,
  ),
);
