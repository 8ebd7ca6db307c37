import { fromBase64 } from "./base64.ts";
import { FileError } from "./file-error.ts";

function percentDecoded(text: string): Uint8Array {
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const digits = bytes[at] === 0x25 ? String.fromCharCode(bytes[at + 1], bytes[at + 2]) : "";
    const escaped = /^[\da-f]{2}$/i.test(digits);
    bytes[length++] = escaped ? Number.parseInt(digits, 16) : bytes[at];
    if (escaped) at += 2;
  }
  return bytes.subarray(0, length);
}

/** The bytes that a data: address holds, or undefined for any other path. */
export function bytesOfDataUrl(path: string): Uint8Array | undefined {
  const head = /^data:[^,]*,/i.exec(path)?.[0];
  if (!head) return undefined;
  const body = path.slice(head.length);
  if (!/; *base64,$/i.test(head)) return percentDecoded(body);
  const bytes = fromBase64(
    body.includes("%") ? new TextDecoder().decode(percentDecoded(body)) : body,
  );
  if (bytes) return bytes;
  throw new FileError(path, undefined, "the address holds data that is not base64");
}
