import { expect, test } from 'vitest';
import { channelsOf, paletteFor } from '../../src/canvas/scene/palette';
import { THEMES } from '../../src/canvas/scene/theme';
import { sequence } from '../../src/network/network';
import { amounts } from '../support/networks';

test.each(Object.keys(THEMES))('in the %s theme each dearer beer is clearly darker', (name) => {
  const { swatches, shadeOfBeer } = paletteFor(
    amounts([5, 4, 3, 2, 1, 9]),
    Int32Array.of(0, 1, 2, 3, 4),
    THEMES[name],
  );
  const lightness = (beer) =>
    channelsOf(swatches[shadeOfBeer[beer]].fill).reduce(
      (sum, value, index) => sum + value * [0.3, 0.59, 0.11][index],
      0,
    );
  for (const beer of [0, 1, 2, 3]) expect(lightness(beer + 1) - lightness(beer)).toBeGreaterThan(35);
});

/** As WCAG defines it. */
function contrast(...colours) {
  const linear = (value) => (value <= 10 ? value / 3294 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  const [dark, light] = colours
    .map((colour) =>
      channelsOf(colour).reduce((sum, value, at) => sum + linear(value) * [0.2126, 0.7152, 0.0722][at], 0.05),
    )
    .sort((a, b) => a - b);
  return light / dark;
}

test.each(Object.keys(THEMES))(
  'in the %s theme up to twenty beers differ in shade or cue, and none vanishes',
  (name) => {
    const theme = THEMES[name];
    for (let beers = 2; beers <= 20; beers++) {
      const { swatches, shadeOfBeer } = paletteFor(amounts([...sequence(beers)]), sequence(beers), theme);
      const used = Array.from(shadeOfBeer, (shade) => swatches[shade]);
      const shades = used.map(({ fill }) => theme.beers.indexOf(fill));
      expect(shades).toEqual(shades.toSorted());
      expect(shades).not.toContain(-1);
      expect(new Set(used.map(({ fill, cue }) => `${fill} ${cue}`)).size).toBe(beers);
      for (const { fill, rim, ink } of used) {
        expect(Math.max(contrast(fill, theme.ground), contrast(rim, theme.ground))).toBeGreaterThan(2.8);
        expect(contrast(fill, ink)).toBeGreaterThan(3);
      }
    }
  },
);
