// The main flows in WebKitGTK, through its own WebDriver. It has no headless mode, so it needs a display.
import assert from 'node:assert/strict';
import { Builder, By, Key } from 'selenium-webdriver';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { DriverService } from 'selenium-webdriver/remote/index.js';
import { findOnPath } from '../support/browsers.js';
import { testMainFlows } from './flows.js';

const executable = findOnPath(['WebKitWebDriver']);
assert.ok(executable, 'No WebKitWebDriver was found. Install webkit2gtk-driver.');
const KEYS = { Control: Key.CONTROL, Enter: Key.RETURN, Home: Key.HOME };

// A WebKitWebDriver holds one session, and every session starts with empty storage.
testMainFlows(async () => {
  const port = await findFreePort('127.0.0.1');
  const service = new DriverService(executable, { loopback: true, port, args: [`--port=${port}`] });
  const driver = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(await service.start())
    .withCapabilities({ browserName: 'MiniBrowser' })
    .build();
  await driver.manage().window().setRect({ width: 1440, height: 900 });

  async function press(...names) {
    const keys = names.map((name) => KEYS[name] ?? name);
    const actions = driver.actions({ async: true });
    for (const key of keys) actions.keyDown(key);
    for (const key of keys.toReversed()) actions.keyUp(key);
    await actions.perform();
  }

  /** WebKit opens the clipboard to a user alone, so the keys are pressed in a field that the page never sees. */
  async function throughField(key, text) {
    await driver.executeScript((value) => {
      const field = Object.assign(document.createElement('textarea'), { style: 'position: fixed; top: 0' });
      document.body.append(field);
      field.focus();
      window.clipboardText = new Promise((resolve) => {
        const take = (event) => {
          event.preventDefault();
          event.stopImmediatePropagation();
          if (event.type === 'copy') event.clipboardData.setData('text/plain', value);
          resolve(event.clipboardData.getData('text/plain'));
        };
        field.oncopy = field.onpaste = take;
      }).finally(() => field.remove());
    }, text);
    await press('Control', key);
    return driver.executeScript(() => window.clipboardText);
  }

  return {
    goto: (url) => driver.get(url),
    reload: () => driver.navigate().refresh(),
    close: () => driver.quit().finally(() => service.kill()),
    evaluate: (fn, ...args) => driver.executeScript(fn, ...args),
    click: (xpath) => driver.findElement(By.xpath(xpath)).click(),
    press,
    readClipboard: () => throughField('v', ''),
    writeClipboard: (text) => throughField('c', text),
  };
});
