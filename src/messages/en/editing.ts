const KEPT = 'The original is kept under More, Recent networks, and Undo goes back to it.';

export const editing = {
  converted: {
    onRequest: `Converted to the judge’s text. ${KEPT}`,
    byEdit: `The text could not hold this edit, so it was converted to the judge’s text. ${KEPT}`,
    toTable: `Converted to a new table, since the judge’s text cannot hold several basins. ${KEPT}`,
  },
  reopened:
    'The file was opened afresh, without any edits by hand. Your version is kept under More, Recent networks, and Undo goes back to it.',
  editLeftOut: 'Your last edit had not reached the text yet, so it was left out. Undo brings it back.',
};
