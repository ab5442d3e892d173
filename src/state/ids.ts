/** 64 random bits, so that tabs need not agree on ids. `randomUUID` is missing on a page served over plain HTTP. */
export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}
