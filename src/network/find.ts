import { type Network, pointCount } from './network';

/** Lower case, without accents. */
export function foldText(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

const foldedNames = new WeakMap<readonly string[], string[]>();

/** Points by name or number, best matches first. A leading # asks for the number alone. */
export function findPoints(network: Network, query: string, most: number): number[] {
  const wanted = foldText(query.trim());
  if (wanted === '') return [];
  const number = /^#?\d+$/.test(wanted) ? Number(wanted.replace('#', '')) : 0;
  const numbered = number >= 1 && number <= pointCount(network) ? [number - 1] : [];

  const { pointNames = [] } = network;
  const names = foldedNames.get(pointNames) ?? pointNames.map(foldText);
  foldedNames.set(pointNames, names);
  const exact: number[] = [];
  const starting: number[] = [];
  const containing: number[] = [];
  names.forEach((name, point) => {
    const at = name.indexOf(wanted);
    const matches = name === wanted ? exact : at === 0 ? starting : containing;
    if (at >= 0 && matches.length < most) matches.push(point);
  });
  return [...new Set([...exact, ...numbered, ...starting, ...containing])].slice(0, most);
}
