import { DrawList } from '../../src/canvas/culling/drawList';
import { fittedCamera } from '../../src/canvas/geometry/camera';
import { paletteFor } from '../../src/canvas/scene/palette';
import { largeOrdersOf, sizesFor } from '../../src/canvas/scene/scene';
import { THEMES } from '../../src/canvas/scene/theme';
import { layOut } from '../../src/layout/layout';
import { generateNetwork } from '../../src/network/generate';
import { NONE } from '../../src/network/network';
import { solve } from '../../src/solver/solve';

export const viewport = { width: 800, height: 700 };
export const theme = THEMES.light;
export const measure = (text, size) => 0.6 * size * text.length;

export function sceneOf(network, kind = 'tidy', cut?) {
  const { plan } = solve(network);
  const { swatches, shadeOfBeer } = paletteFor(network.prices, plan, theme);
  return {
    theme,
    layout: layOut({ ...network, kind, cut }),
    sizes: sizesFor(network.orders),
    largeOrders: largeOrdersOf(network.orders),
    shades: Uint8Array.from(plan, (beer) => shadeOfBeer[beer]),
    swatches,
    labelOf: (point) => ({
      title: network.pointNames?.[point] ?? `Point ${point + 1}`,
      isNamed: Boolean(network.pointNames),
      litres: `${network.orders.whole[point].toLocaleString('en')} L`,
      beer: 'Helles',
    }),
  };
}

export const fitted = (scene, size = viewport) =>
  new DrawList(scene, fittedCamera(scene.layout, size), size).collect();
export const listOf = (network, kind?, size?) => fitted(sceneOf(network, kind), size);

/** Cells of a square, whose rows drain into its middle column. They are numbered row by row. */
export function gridOf(side) {
  const network = generateNetwork({ shape: 'path', points: side * side, beers: 3, maxAmount: 9, seed: 1 });
  const east = Float64Array.from(network.downstream, (_, cell) => cell % side);
  const north = Float64Array.from(network.downstream, (_, cell) => Math.floor(cell / side));
  const downstream = network.downstream.map((_, cell) =>
    east[cell] === side / 2 ? Math.max(NONE, cell - side) : cell + Math.sign(side / 2 - east[cell]),
  );
  return { ...network, downstream, coordinates: { east, north, planar: true } };
}

/** Where the layout switch, the finder and the zoom buttons stand, at their size for a finger. */
export const controlsOf = ({ width, height }) => [
  { left: 10, top: 10, width: 174, height: 42 },
  { left: Math.max(190, width - 182), top: 10, width: Math.min(172, width - 200), height: 42 },
  { left: width - 130, top: height - 52, width: 120, height: 42 },
];
