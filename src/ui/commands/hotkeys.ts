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

/** Signs that some keyboards type with Option or AltGr. Alt with any other key is left to the browser. */
const TYPED_WITH_ALT = /^[[\]{}\\|@/?]$/;
/** A letter or a vowel sign of an alphabet such as Cyrillic, Greek or Thai. */
const NON_LATIN_LETTER = /^(?!\p{Script=Latin})[\p{L}\p{M}]/u;
const US_BRACKETS: Record<string, string | undefined> = { BracketLeft: '[', BracketRight: ']' };

/**
 * A key means what it types, wherever the layout puts it. A layout for another alphabet types no Latin
 * letters, so its letters mean what a US keyboard has in their place.
 */
function latinKeyOf(event: KeyboardEvent): string {
  const { key, code } = event;
  // With AltGr, Latin layouts too type a few such letters, as µ and Ω.
  if (!NON_LATIN_LETTER.test(key) || event.getModifierState('AltGraph')) return key;
  return /^Key(.)$/.exec(code)?.[1] ?? US_BRACKETS[code] ?? key;
}

/** The hotkeys that a key press can mean, the most exact first. */
export function hotkeysOf(event: KeyboardEvent): Hotkey[] {
  const { ctrlKey, metaKey, altKey, shiftKey } = event;
  // Autofill sends key events with no key.
  if (!event.key) return [];
  // Windows reports AltGr as Ctrl+Alt, so Ctrl does not count here.
  if (altKey) return TYPED_WITH_ALT.test(event.key) && !metaKey ? [event.key] : [];
  const key = latinKeyOf(event);
  const name = KEY_NAMES[key] ?? (/^\d$/.test(key) ? '0–9' : key.length === 1 ? key.toUpperCase() : key);
  const control = ctrlKey || metaKey ? 'Ctrl+' : '';
  // Some keyboards need Shift for digits or signs, so a key without a meaning for Shift ignores it.
  return shiftKey ? [`${control}Shift+${name}`, control + name] : [control + name];
}

/** Whether the key belongs to an input method (IME). Safari reports its last key only by the code 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
