import { fittedCamera } from '../../src/canvas/camera';
import { Marks } from '../../src/canvas/marks';
import { paletteFor } from '../../src/canvas/palette';
import { largeOrdersOf, sizesFor } from '../../src/canvas/scene';
import { THEMES } from '../../src/canvas/theme';
import { layOut } from '../../src/layout/layout';
import { solve } from '../../src/solver/solve';

export const viewport = { width: 800, height: 700 };
export const theme = THEMES.light;
export const measure = (text, size) => 0.6 * size * text.length;

export function sceneOf(network, kind = 'tidy') {
  const { plan } = solve(network);
  const { swatches, shadeOfBeer } = paletteFor(network.prices, [plan], theme);
  return {
    theme,
    layout: layOut({ ...network, kind }),
    sizes: sizesFor(network.orders),
    largeOrders: largeOrdersOf(network.orders),
    shades: Uint8Array.from(plan, (beer) => shadeOfBeer[beer]),
    swatches,
    labelOf: (point) => ({
      title: network.pointNames?.[point] ?? `Point ${point + 1}`,
      isNamed: Boolean(network.pointNames),
      litres: '12 L',
      beer: 'Helles',
    }),
  };
}

export function marksOf(network, kind?, size = viewport) {
  const scene = sceneOf(network, kind);
  return new Marks(scene, fittedCamera(scene.layout, size), size).collect();
}
