import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { archive, listRecent, recentAfterSaving, retrieve } from '../../src/state/archive';
import { draftFrom } from '../../src/state/records';
import { InlineWorker } from '../support/inlineWorker';

vi.stubGlobal('Worker', InlineWorker);
const released = JSON.parse(
  readFileSync(new URL('../formats/released/v1-autosave.json', import.meta.url), 'utf8'),
);
const summary = (number, more = {}) => ({
  id: `n${number}`,
  savedAt: number,
  points: 1,
  beers: 2,
  isEdited: false,
  checksum: `c${number}`,
  ...more,
});

test('an autosave of released version 1 opens whole', async () => {
  await archive(released);
  const draft = await draftFrom(await retrieve('1-2'));
  expect(draft).toMatchObject({
    layout: 'map',
    isUnread: true,
    input: { text: '3 3\n3.8 4 ' },
    networkDocumentId: draft.documentId,
  });
  expect(draft.network.pointNames).toEqual(['München', 'Passau', '']);
});

test('a corrupt autosave gives nothing, but its text outlives a corrupt network', async () => {
  await archive({ ...released, hash: 7 });
  expect(await retrieve('1-2')).toBeUndefined();
  expect(await draftFrom({ ...released, hash: '#v1.x', input: undefined })).toBeUndefined();
  expect((await draftFrom({ ...released, hash: '#v1.x' })).input.text).toBe('3 3\n3.8 4 ');
});

test('looking at many networks does not push an edited one out', async () => {
  for (let number = 0; number < 30; number++)
    await archive({ version: 1, summary: summary(number, { isEdited: number === 0 }) });
  const { recent } = await listRecent();
  expect(recent).toHaveLength(12);
  expect(recent.map(({ id }) => id)).toEqual(expect.arrayContaining(['n0', 'n29']));
  expect(await retrieve('n1')).toBeUndefined();
});

test('the same link opened twice is listed once', () => {
  expect(recentAfterSaving([summary(1)], summary(2, { checksum: 'c1' })).map(({ id }) => id)).toEqual(['n2']);
});
