import type { JSX } from 'react';
import { useSwatch } from '../Scenery';

/** A beer's colour on the river; an empty ring for a beer that is not on it. */
export function BeerDot({ beer }: { beer: number }): JSX.Element {
  const swatch = useSwatch(beer);
  const colours = { backgroundColor: swatch?.fill, borderColor: swatch?.rim, color: swatch?.ink };
  return <span className="beer-dot" data-cue={swatch?.cue} style={colours} />;
}
