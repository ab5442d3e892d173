/** Unlike any other, in this tab or another. */
export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}
