import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './app';

const TOOLS = ['Check my answer', 'Watch it solve', 'Compare with shortcuts', 'The plan as a table'];
const DIALOGS = ['Save a picture', 'Recent networks', 'Keyboard shortcuts'];

// Axe is slow, so the windows take turns at the states. Those with one `turn` are a desktop and a phone, one light and
// one dark. Sideways scrolling is looked for in every state of every window.
for (const [device, colorScheme, viewport, turn] of [
  ['desktop', 'light', { width: 1440, height: 900 }, 0],
  ['desktop', 'dark', { width: 1024, height: 700 }, 1],
  ['phone', 'light', { width: 375, height: 667 }, 1],
  ['phone', 'dark', { width: 768, height: 1024 }, 0],
]) {
  test.describe(`${viewport.width} px, ${colorScheme}`, () => {
    test.use({ viewport, colorScheme, hasTouch: device === 'phone' });

    test('no panel has an axe violation or scrolls sideways', async ({ app, page }) => {
      test.slow();
      const sheet = (name) => device === 'phone' && app.press(name);
      const expectNoViolation = async (state) => {
        // The default opens a tab for each audit, which only frames of other origins need.
        const { violations } = await new AxeBuilder({ page })
          .setLegacyMode()
          .options({ resultTypes: ['violations'] })
          .analyze();
        expect(
          violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`)),
          state,
        ).toEqual([]);
      };
      let states = 0;
      const audit = async (state, shown) => {
        await expect(shown.first()).toBeVisible();
        if (states++ % 2 === turn) await expectNoViolation(state);
        const overflowing = await page.evaluate(() =>
          [...document.querySelectorAll('html, .app, .header, .input-panel, .side, .drawer, .total, dialog')]
            .filter((box) => box.scrollWidth > box.clientWidth + 1)
            .map((box) => box.className),
        );
        expect(overflowing, state).toEqual([]);
      };

      await audit('first visit', app.total);
      await app.find('Ulm');
      await page.getByText('Why this beer?').click();
      // The press lasts long enough for the what-if to show, which must not move the button.
      await app.button('Pin Eisbock').click({ delay: 100 });
      await audit('a pinned point', app.button('Unpin Eisbock'));
      await app.river.focus();
      await app.keys('ArrowRight', 'o', 'ArrowLeft', 'b', '+', '+', 'Shift+F10');
      await expect(page.getByRole('navigation')).toBeVisible();
      await audit('a focus, a fold and the context menu', page.getByRole('menuitem'));
      await app.keys('Escape');
      for (const tool of TOOLS) {
        await app.press(tool);
        if (tool === TOOLS[0]) await app.field('Your program’s output').fill(`1\n${'1 '.repeat(46)}`);
        if (tool === 'Watch it solve') await app.press('Step forward');
        await audit(tool, page.locator('.drawer').locator('.segmented, table, .plan-cards, [role=gridcell]'));
        await app.keys('Escape');
        await expect(app.button(tool)).toBeFocused();
      }
      await app.press('Try it yourself');
      await audit('trying', app.button('Give Helles').or(app.button('Helles')));
      await app.press('Show the solution', 'Try it yourself', 'How it works');
      await audit('the lesson', page.locator('.try-beers'));
      await app.press('Leave the lesson');
      for (const dialog of DIALOGS) {
        await app.press('More', dialog);
        await audit(dialog, page.getByRole('dialog').locator('li, dd, .segmented'));
        await app.keys('Escape');
      }
      await sheet('Network');
      await app.press('Examples', 'Generate a test case');
      await audit('the generator', app.button('Generate'));
      await app.keys('Escape');
      await app.press('Beers', 'Examples');
      await audit('beers and a menu', app.field('Price of beer 1'));
      await app.keys('Escape');
      await app.press('Text');
      await app.paste('id,downstream,litres\na,,1\nb,,2\nc,b,3\n');
      await audit('a table', app.button('Keep the largest basin'));
      await app.paste('2 2\n1 x\n');
      await audit('a fault', app.alert);
    });
  });
}

test.describe('in a Czech browser', () => {
  test.use({ locale: 'cs-CZ' });

  test('the page speaks Czech, and remembers a switch to English', async ({ app, page }) => {
    await expect(page.getByRole('status', { name: 'Celková cena' })).toHaveText('10 813');
    await expect(page.locator('html')).toHaveAttribute('lang', 'cs');
    await page.getByRole('textbox', { name: 'Říční síť' }).fill('3 2\n1 2\n5\n1 2\n2 3');
    await expect(app.alert).toContainText('Řádek 3: Seznam má mít 3 objednávky');
    await app.press('Další', 'English');
    await page.reload();
    await expect(app.alert).toContainText('On line 3: Expected 3 orders');
  });
});
