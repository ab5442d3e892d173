/** As the help shows it: `A`, `Shift+Delete`, `Ctrl+Z`, `←`, `0–9`. Ctrl stands for Cmd too. */
export type Hotkey = string;

const KEY_NAMES: Record<string, string | undefined> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  ' ': 'Space',
  '-': '−',
};

/** The hotkeys that a key press can mean, the most exact first. */
export function hotkeysOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): Hotkey[] {
  // Autofill sends key events with no key.
  if (altKey || !key) return [];
  const name = KEY_NAMES[key] ?? (/^\d$/.test(key) ? '0–9' : key.length === 1 ? key.toUpperCase() : key);
  const control = ctrlKey || metaKey ? 'Ctrl+' : '';
  // Some keyboards need Shift for digits or signs, so a key without a meaning for Shift ignores it.
  return shiftKey ? [`${control}Shift+${name}`, control + name] : [control + name];
}

/** Whether the key belongs to an input method. Safari ends the composition first, and leaves only this code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
