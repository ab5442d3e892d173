import type { JSX } from 'react';
import type { Swatch } from '../../canvas/palette';
import { useSwatch } from '../Scenery';

/** A beer's colour on the river; an empty ring for a beer that is not on it. */
export function BeerDot({ beer }: { beer: number }): JSX.Element {
  return <SwatchDot swatch={useSwatch(beer)} />;
}

export function SwatchDot({ swatch }: { swatch?: Swatch }): JSX.Element {
  const colours = { backgroundColor: swatch?.fill, borderColor: swatch?.rim, color: swatch?.ink };
  return <span className="beer-dot" data-cue={swatch?.cue} style={colours} />;
}
