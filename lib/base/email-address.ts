/** One bare address, with nothing that could name a second recipient or start a header. */
const ADDRESS = /^[\p{L}\p{N}.!#$%&'*+/=?^_`{|}~-]+@[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)*$/u;

export const isAddress = (text: string): boolean => text.length <= 254 && ADDRESS.test(text);

/** Where a worker's mail goes. A form's export makes the address the key. */
export function addressOf({ key, email }: { key: string; email: string | null }): string | null {
  const text = email ?? key;
  return isAddress(text) ? text : null;
}
