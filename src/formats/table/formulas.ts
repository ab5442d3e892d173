// A spreadsheet runs a cell that starts with a sign such as = as a formula, so a name could be an attack. Such names
// get a guard character before the sign. A spreadsheet that splits on another delimiter than ours also ignores our
// quotes, so a cell may also start after any comma, semicolon, tab or line break within a name.
const SIGN = '[=+\\-@＝＋－＠]';

/** The guard at a name's start is an apostrophe. A name that starts with its own gets one too, to read back whole. */
const NEEDS_GUARD = new RegExp(`^\\s*(${SIGN}|')|^[\\t\\r]`);
/** Where a cell may open, with the spaces and quotes that a spreadsheet may drop there. */
const CELL_OPENING = new RegExp(`((?:^"|[,;\\t\\r\\n])[\\s"]*)(${SIGN})?`, 'g');
/** The guard inside a name, where an apostrophe could be the name's own. It is invisible, so the reader drops it. */
const WORD_JOINER = '\u2060';

export function guardText(name: string): string {
  const guarded = name.replace(CELL_OPENING, (_, opening: string, sign?: string) =>
    sign ? opening + WORD_JOINER + sign : opening,
  );
  return NEEDS_GUARD.test(name) ? `'${guarded}` : guarded;
}

/** The cells without the apostrophes that `guardText` put before them. */
export function unguarded(cells: string[]): string[] {
  if (!cells.some((cell) => cell[0] === "'")) return cells;
  return cells.map((cell) => (cell[0] === "'" && NEEDS_GUARD.test(cell.slice(1)) ? cell.slice(1) : cell));
}

/** Undefined if no cell holds a name. */
export function namesOf(cells: string[]): string[] | undefined {
  return cells.some(Boolean) ? unguarded(cells) : undefined;
}

/** A whole table, with the invisible guard in every cell that opens with a sign and is not just a number or a dash. */
export function guardTable(text: string, delimiter: string): string {
  const number = ` *("?)[+-][\\d.,]*(?:e[+-]?\\d+)?\\1 *(?:${delimiter}|$)`;
  const opening = new RegExp(`(?<=^|[,;\\t])(?!${number})[ "]*(?=${SIGN})`, 'gim');
  return text.replace(opening, `$&${WORD_JOINER}`);
}
