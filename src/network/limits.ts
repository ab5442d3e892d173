export const MAX_POINTS = 1_000_000;
export const MIN_BEERS = 2;
export const MAX_BEERS = 1_000_000;
export const MAX_AMOUNT = 1e12;
export const MAX_DECIMALS = 6;
export const MAX_MEGABYTES = 256;
export const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
/** As many as a spreadsheet has. */
export const MAX_COLUMNS = 16_384;
/** Lines of a table that are neither empty nor comments: a full spreadsheet, and some. */
export const MAX_TABLE_LINES = 1_100_000;
