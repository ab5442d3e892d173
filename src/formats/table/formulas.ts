/** A spreadsheet would run these as formulas. A name's own apostrophe is guarded too, so that it reads back. */
const NEEDS_GUARD = /^\s*[=+\-@']|^[\t\r]/;

export function guardText(name: string): string {
  return NEEDS_GUARD.test(name) ? `'${name}` : name;
}

export function unguardText(cell: string): string {
  return cell.startsWith("'") && NEEDS_GUARD.test(cell.slice(1)) ? cell.slice(1) : cell;
}
