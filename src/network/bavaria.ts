import { amountsOf, wholeAmounts } from './amounts';
import type { Network } from './network';

type Town = [name: string, latitude: number, longitude: number, litres: number];

/**
 * Each river lists its towns going upstream, and joins at the town at or next below its confluence.
 * The towns and their order are real; the litres and prices are made up.
 */
const RIVERS: { river: string; joins?: string; towns: Town[] }[] = [
  {
    river: 'Danube',
    towns: [
      ['Passau', 48.57, 13.46, 60],
      ['Vilshofen', 48.63, 13.19, 25],
      ['Deggendorf', 48.83, 12.96, 15],
      ['Straubing', 48.88, 12.57, 110],
      ['Regensburg', 49.02, 12.1, 20],
      ['Kelheim', 48.92, 11.87, 30],
      ['Ingolstadt', 48.76, 11.42, 130],
      ['Neuburg', 48.74, 11.18, 20],
      ['Donauwörth', 48.72, 10.78, 30],
      ['Dillingen', 48.58, 10.49, 55],
      ['Günzburg', 48.45, 10.27, 35],
      ['Neu-Ulm', 48.39, 10.0, 80],
    ],
  },
  {
    river: 'Inn',
    joins: 'Passau',
    towns: [
      ['Simbach', 48.27, 13.02, 15],
      ['Mühldorf', 48.25, 12.52, 70],
      ['Wasserburg', 48.06, 12.23, 35],
      ['Rosenheim', 47.86, 12.12, 120],
    ],
  },
  {
    river: 'Salzach',
    joins: 'Simbach',
    towns: [
      ['Burghausen', 48.17, 12.83, 45],
      ['Laufen', 47.94, 12.93, 65],
    ],
  },
  {
    river: 'Isar',
    joins: 'Deggendorf',
    towns: [
      ['Plattling', 48.78, 12.87, 40],
      ['Dingolfing', 48.63, 12.5, 70],
      ['Landshut', 48.54, 12.15, 90],
      ['Moosburg', 48.47, 11.94, 15],
      ['Freising', 48.4, 11.75, 85],
      ['München', 48.14, 11.58, 240],
      ['Wolfratshausen', 47.91, 11.43, 25],
      ['Bad Tölz', 47.76, 11.56, 60],
      ['Mittenwald', 47.44, 11.26, 30],
    ],
  },
  {
    river: 'Amper',
    joins: 'Moosburg',
    towns: [
      ['Allershausen', 48.43, 11.6, 20],
      ['Dachau', 48.26, 11.43, 75],
      ['Fürstenfeldbruck', 48.18, 11.25, 40],
    ],
  },
  { river: 'Loisach', joins: 'Wolfratshausen', towns: [['Garmisch', 47.49, 11.1, 95]] },
  {
    river: 'Regen',
    joins: 'Regensburg',
    towns: [
      ['Nittenau', 49.2, 12.27, 50],
      ['Cham', 49.22, 12.66, 30],
      ['Zwiesel', 49.02, 13.24, 45],
    ],
  },
  {
    river: 'Naab',
    joins: 'Regensburg',
    towns: [
      ['Schwandorf', 49.33, 12.11, 35],
      ['Nabburg', 49.45, 12.18, 75],
    ],
  },
  {
    river: 'Altmühl',
    joins: 'Kelheim',
    towns: [
      ['Beilngries', 49.03, 11.47, 45],
      ['Eichstätt', 48.89, 11.18, 80],
      ['Gunzenhausen', 49.11, 10.75, 35],
    ],
  },
  {
    river: 'Lech',
    joins: 'Neuburg',
    towns: [
      ['Augsburg', 48.37, 10.9, 160],
      ['Landsberg', 48.05, 10.88, 40],
      ['Schongau', 47.81, 10.9, 25],
      ['Füssen', 47.57, 10.7, 70],
    ],
  },
  {
    river: 'Iller',
    joins: 'Neu-Ulm',
    towns: [
      ['Illertissen', 48.22, 10.1, 20],
      ['Kempten', 47.73, 10.31, 100],
      ['Sonthofen', 47.51, 10.28, 45],
    ],
  },
];

const BEERS: [name: string, cents: number][] = [
  ['Helles', 380],
  ['Märzen', 440],
  ['Dunkel', 490],
  ['Doppelbock', 560],
  ['Eisbock', 720],
];

export function bavarianDanube(): Network {
  const towns = RIVERS.flatMap((river) => river.towns);
  const pointNames = towns.map(([name]) => name);
  const below = RIVERS.flatMap(({ joins, towns }) =>
    towns.map((_, index) => (index === 0 ? (joins ?? '') : towns[index - 1][0])),
  );
  return {
    downstream: Int32Array.from(below, (name) => pointNames.indexOf(name)),
    orders: wholeAmounts(towns.map(([, , , litres]) => litres)),
    prices: amountsOf(
      BEERS.map(([, cents]) => ({ whole: Math.floor(cents / 100), millionths: (cents % 100) * 10_000 })),
    ),
    pointNames,
    beerNames: BEERS.map(([name]) => name),
    coordinates: {
      north: Float64Array.from(towns, ([, latitude]) => latitude),
      east: Float64Array.from(towns, ([, , longitude]) => longitude),
      planar: false,
    },
  };
}

/** Whether a network is this example or an edit of it, so that the page can say that its amounts are made up. */
export function isBavaria({ pointNames, beerNames }: Network): boolean {
  return pointNames?.[0] === RIVERS[0].towns[0][0] && beerNames?.[0] === BEERS[0][0];
}
