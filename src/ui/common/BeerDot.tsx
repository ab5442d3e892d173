import { type JSX, use } from 'react';
import { type Swatch, UNSERVED } from '../../canvas/scene/palette';
import { beerLabel } from '../../messages/messages';
import type { Network } from '../../network/network';
import { PaletteContext } from '../colours';
import { useMessages } from '../page';

/** A beer's colour on the river; an empty ring for a beer that has none. */
export function BeerDot({ beer }: { beer: number }): JSX.Element {
  const palette = use(PaletteContext);
  return <SwatchDot swatch={palette?.swatches[palette.shadeOfBeer[beer] ?? UNSERVED]} />;
}

export function NamedBeer({ network, beer }: { network: Network; beer: number }): JSX.Element {
  return (
    <>
      <BeerDot beer={beer} />
      <bdi>{beerLabel(useMessages(), network, beer)}</bdi>
    </>
  );
}

export function SwatchDot({ swatch }: { swatch?: Swatch }): JSX.Element {
  const colours = { backgroundColor: swatch?.fill, borderColor: swatch?.rim, color: swatch?.ink };
  return <span className="beer-dot" data-cue={swatch?.cue} style={colours} />;
}
