// Tables as hydrologists and spreadsheets have them. The same every time.

function randomFrom(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** A basin on a grid of 30 arc seconds, where each cell drains into one of its eight neighbours. */
export function gridTable(cells) {
  const random = randomFrom(1);
  const side = Math.ceil(Math.sqrt(cells));
  const below = new Int32Array(cells).fill(-1);
  const [order, shore] = [[0], [0]];
  while (shore.length > 0) {
    const at = Math.floor(random() * shore.length);
    const cell = shore[at];
    const free = [-1, 0, 1]
      .flatMap((dy) => [-1, 0, 1].map((dx) => [(cell % side) + dx, Math.floor(cell / side) + dy]))
      .filter(([x]) => x >= 0 && x < side)
      .map(([x, y]) => y * side + x)
      .filter((next) => next > 0 && below[next] === -1);
    if (free.length === 0) {
      shore[at] = shore.at(-1);
      shore.pop();
      continue;
    }
    const next = free[Math.floor(random() * free.length)];
    below[next] = cell;
    order.push(next);
    shore.push(next);
  }
  const upstream = new Int32Array(cells).fill(1);
  for (const cell of order.slice(1).reverse()) upstream[below[cell]] += upstream[cell];
  const idOf = (cell) => (cell < 0 ? 0 : 2000 + cell + 600 * Math.floor(cell / side));
  const rows = Array.from(below, (next, cell) =>
    [
      idOf(cell),
      idOf(next),
      upstream[cell],
      (5 + (cell % side) / 120).toFixed(3),
      (52 - Math.floor(cell / side) / 120).toFixed(3),
    ].join(),
  );
  return ['id,next_down,upstream_cells,lon,lat', ...rows, ''].join('\n');
}

/** A map whose segments are all long. */
export function scatteredTable(points) {
  const random = randomFrom(2);
  const pick = (most) => 1 + Math.floor(random() * most);
  const rows = Array.from({ length: points }, (_, row) =>
    [row + 1, row ? pick(row) : '', pick(1000), pick(99_999), pick(99_999)].join(),
  );
  return ['id,parent,litres,x,y', ...rows, ''].join('\n');
}
