/** Unlike `crypto.randomUUID`, this also works on a page that is not served over HTTPS. */
export function randomId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('');
}
