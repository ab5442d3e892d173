import { expect, test } from 'vitest';
import { World } from '../support/world';
test('a file’s own notices reach the page', async () => {
  const tab = await new World().settledTab();
  const bytes = [
    ...new TextEncoder().encode('id,downstream\nMünchen,\nFürth,München\nKöln'),
    0x92,
    ...Buffer.from(',München\n'),
  ];
  await tab.settled(
    tab.openFile({
      name: 'river.csv',
      size: bytes.length,
      arrayBuffer: async () => Uint8Array.from(bytes).buffer,
    }),
  );
  expect(tab.draft.input.guessed.notices).toHaveLength(1);
});
