// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { hotkeysOf } from '../../src/ui/commands/hotkeys';

const [ctrl, alt, shift, cmd] = [{ ctrlKey: true }, { altKey: true }, { shiftKey: true }, { metaKey: true }];
const altGr = { modifierAltGraph: true };
const press = (key, code, held) => hotkeysOf(new KeyboardEvent('keydown', { key, code, ...held }));

test.each([
  ['a German Mac', '[', 'Digit5', alt],
  ['a Czech Mac', ']', 'BracketRight', alt],
  ['a French Mac', '[', 'Digit5', { ...alt, ...shift }],
  ['Czech Windows', '[', 'KeyF', { ...ctrl, ...alt }],
  ['Brazilian Windows', '/', 'KeyQ', { ...ctrl, ...alt, ...altGr }],
  ['German Linux', ']', 'Digit9', altGr],
])('on %s, %s typed with Option or AltGr is that sign', (_, key, code, held) => {
  expect(press(key, code, held)).toEqual([key]);
});

test.each([
  ['Back', 'ArrowLeft', 'ArrowLeft', alt],
  ['the home page', 'Home', 'Home', alt],
  ['a menu', 'f', 'KeyF', alt],
  ['a menu, in Russian', 'а', 'KeyF', alt],
  ['the first tab', '1', 'Digit1', alt],
  ['the first tab, in Czech', '+', 'Digit1', alt],
  ['the sixth tab, in French', '-', 'Digit6', alt],
  ['anything with Cmd', '[', 'Digit5', { ...alt, ...cmd }],
  ['the Polish ż', 'ż', 'KeyZ', { ...ctrl, ...alt }],
])('Alt for %s is left alone', (_, key, code, held) => {
  expect(press(key, code, held)).toEqual([]);
});

test.each([
  ['ф', 'KeyA', {}, 'A'],
  ['я', 'KeyZ', ctrl, 'Ctrl+Z'],
  ['Я', 'KeyZ', { ...cmd, ...shift }, 'Ctrl+Shift+Z'],
  ['х', 'BracketLeft', {}, '['],
  ['ζ', 'KeyZ', ctrl, 'Ctrl+Z'],
  ['ς', 'KeyW', {}, 'W'],
  ['لا', 'KeyB', {}, 'B'],
  ['\u0e34', 'KeyB', {}, 'B'],
])('%s of another alphabet, on %s, is the Latin key in its place', (key, code, held, hotkey) => {
  expect(press(key, code, held)[0]).toBe(hotkey);
});

test.each([
  ['AZERTY', 'a', 'KeyQ', {}, 'A'],
  ['AZERTY', ',', 'KeyM', {}, ','],
  ['QWERTZ', 'z', 'KeyY', ctrl, 'Ctrl+Z'],
  ['QWERTZ', 'µ', 'KeyM', altGr, 'µ'.toUpperCase()],
  ['Dvorak', 'o', 'KeyS', {}, 'O'],
  ['Dvorak', ';', 'KeyZ', ctrl, 'Ctrl+;'],
  ['Czech', 'ě', 'Digit2', {}, 'Ě'],
  ['Czech', 'ú', 'BracketLeft', {}, 'Ú'],
  ['Czech', '2', 'Digit2', shift, '0–9'],
  ['Turkish F', 'ğ', 'KeyE', {}, 'Ğ'],
])('on %s, %s means what it types, not its place %s', (_, key, code, held, hotkey) => {
  expect(press(key, code, held).at(-1)).toBe(hotkey);
});

test('autofill’s event with no key is no hotkey', () => {
  expect(hotkeysOf(new Event('keydown'))).toEqual([]);
});
