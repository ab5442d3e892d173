import { writeFileSync } from 'node:fs';
import { COMMAND, startServer } from '../support/command.js';
import { expect, test } from './app';

test('`bierfluss open` shows the first fault, and its address gives way to a link that lasts', async ({
  blank: app,
  page,
}, info) => {
  const [input, answer] = ['river.csv', 'answer.txt'].map((name) => info.outputPath(name));
  writeFileSync(input, 'id,downstream,litres\nUlm,,2\nHof,Ulm,3\n');
  writeFileSync(answer, '31\n1 2\n');
  const { url, stop } = await startServer(COMMAND, ['open', input, answer, '--prices', '5 7', '--port', '0']);
  try {
    await app.open(url);
    await expect(page.locator('.fault-card')).toContainText(
      'Give point 1 (Ulm) beer 2 and point 2 (Hof) beer 1, and save 2.',
    );
    await expect(page).toHaveURL(/#v1\./);
    await page.goto(url.replace('#open=', '#open=x'));
    await expect(app.alert).toContainText('Run that command again');
    await expect(app.total).toHaveText('29');
  } finally {
    stop();
  }
});
