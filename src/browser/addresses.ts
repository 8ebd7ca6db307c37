// An asset is named by a file's path, or by an address such as a bundler gives.
import { fromBase64 } from "../engine/formats/base64.ts";

/** A question mark starts a query after a file's extension or before `key=`. Elsewhere it is part of a name. */
const QUERY = /^(.*?\.\w+|.*?(?=\?[\w.-]+=))(\?.*)$/s;

/** Whether the address stands for bytes in memory, and so has no file's name in it. */
export function isNameless(address: string): boolean {
  return /^(data|blob):/i.test(address);
}

export function withoutQuery(address: string): string {
  return QUERY.exec(address)?.[1] ?? address;
}

/** What a message calls an address. */
export function nameOfAddress(address: string): string {
  return /^data:/i.test(address) && address.length > 40 ? `${address.slice(0, 32)}…` : address;
}

/** What to ask the server for, likeliest first, since `%`, `#` and `?` may also be part of a file's name. */
export function urlsOf(address: string): string[] {
  if (isNameless(address)) return [address];
  const escaped = (path: string): string => path.replace(/[%#?]/g, encodeURIComponent);
  const file = withoutQuery(address);
  return [...new Set([escaped(file) + address.slice(file.length), escaped(address), address])];
}

/** The bytes in a `data:` address, or undefined if it is damaged. */
export function bytesOfData(address: string): Uint8Array | undefined {
  const comma = address.indexOf(",");
  if (comma < 0) return undefined;
  const unescaped = (text: string): string =>
    text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  const body = address.slice(comma + 1);
  if (/;\s*base64\s*$/i.test(address.slice(0, comma))) return fromBase64(unescaped(body));
  const ascii = body.replace(/[\u0080-\uffff]+/g, encodeURIComponent);
  return Uint8Array.from(unescaped(ascii), (letter) => letter.charCodeAt(0));
}
