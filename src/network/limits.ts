export const MAX_POINTS = 1_000_000;
export const MIN_BEERS = 2;
export const MAX_BEERS = 1_000_000;
export const MAX_AMOUNT = 1e12;
export const MAX_DECIMALS = 6;
export const MAX_MEGABYTES = 256;
export const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
/** As many as a spreadsheet has. */
export const MAX_COLUMNS = 16_384;
/** Rows of a table, or named segments: a full spreadsheet, and some. */
export const MAX_TABLE_LINES = 1_100_000;
/** Brackets within brackets. Nested JSON takes two a point. */
export const MAX_NESTING = 2 * MAX_POINTS + 10;
/** The values of a JSON text, or the cells of a workbook. */
export const MAX_VALUES = 20_000_000;
