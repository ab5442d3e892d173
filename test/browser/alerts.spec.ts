import { SECOND, expect, test } from './app';

test('a small river makes room for an alert about its pins, but keeps still under a typing error', async ({
  app,
  page,
}) => {
  const pointsUnderAlert = async () => {
    const { y, height } = await page.locator('.alert').boundingBox();
    return (await app.spots()).filter((spot) => spot.y < y + height).length;
  };
  await page.setViewportSize({ width: 1280, height: 520 });
  await app.load(SECOND);
  await app.editor.press('x');
  await expect(app.alert).toBeVisible();
  expect(await pointsUnderAlert()).toBeGreaterThan(0);
  await app.editor.press('Backspace');

  await app.find('5');
  await page.getByText('Why this beer?').click();
  await app.redrawn(() => app.press('Pin Beer 2'));
  await app.find('6');
  await app.press('Pin Beer 2');
  await expect(app.alert).toContainText('These pins cannot all hold');
  await expect.poll(pointsUnderAlert).toBe(0);
});
