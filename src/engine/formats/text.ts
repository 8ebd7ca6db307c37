import { messageOf, show } from "../values/bad-value.ts";
import { bytesOfDataUrl } from "./data-url.ts";
import { FileError } from "./file-error.ts";
import { imageFormatOf } from "./image-format.ts";
import { LIMITS } from "./limits.ts";
import { refuseBinaryKind, refuseOtherKind } from "./other-kinds.ts";

/** Gives a file's bytes. In Node, the promise form of `readFile` is one. */
export type ReadBytes = (path: string) => Promise<Uint8Array>;

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // Every format read here starts with an ASCII character, which UTF-16 pairs with a zero.
  if (first > 0 && second === 0) return "utf-16le";
  if (first === 0 && second > 0) return "utf-16be";
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)["']/.exec(head)?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return declared && !/^utf/i.test(declared) ? declared : "utf-8";
}

/** Text from UTF-8, UTF-16 or the encoding that XML declares, without a byte-order mark and with \n line ends. */
export function decodeText(file: string, bytes: Uint8Array): string {
  if (bytes.length > LIMITS.fileBytes) {
    throw new FileError(
      file,
      undefined,
      `the file has ${bytes.length} bytes, and the limit is ${LIMITS.fileBytes}`,
    );
  }
  refuseBinaryKind(file, bytes);
  const image = imageFormatOf(bytes);
  if (image) throw new FileError(file, undefined, `this is a ${image} image, where text is needed`);
  const encoding = encodingOf(bytes);
  const decode = (fatal: boolean): string =>
    new TextDecoder(encoding, { fatal })
      .decode(bytes)
      .replace(/^\uFEFF+/, "")
      .replace(/\r\n?/g, "\n");
  try {
    return decode(true);
  } catch (cause) {
    if (cause instanceof RangeError)
      throw new FileError(
        file,
        1,
        `the encoding ${show(encoding)} is unknown. Save the file as UTF-8`,
      );
    const lossy = decode(false);
    if (lossy.includes("\0")) {
      refuseOtherKind(file, "");
      throw new FileError(file, undefined, "this is a binary file, of no kind that is read");
    }
    const line = lossy.slice(0, lossy.indexOf("\uFFFD")).split("\n").length;
    throw new FileError(
      file,
      line,
      `this is not ${encoding.toUpperCase()} text. If the file is text, save it as UTF-8`,
      { cause },
    );
  }
}

/** A data: address is read without the reader. */
export async function readFileBytes(path: string, readBytes: ReadBytes): Promise<Uint8Array> {
  let bytes: unknown;
  try {
    bytes = bytesOfDataUrl(path) ?? (await readBytes(path));
  } catch (cause) {
    throw cause instanceof FileError
      ? cause
      : new FileError(path, undefined, `cannot be read: ${messageOf(cause)}`, { cause });
  }
  if (bytes instanceof ArrayBuffer) return new Uint8Array(bytes);
  if (ArrayBuffer.isView(bytes))
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  throw new FileError(
    path,
    undefined,
    `the reader gave ${show(bytes)}, but must give a Uint8Array`,
  );
}

export async function readText(path: string, readBytes: ReadBytes): Promise<string> {
  return decodeText(path, await readFileBytes(path, readBytes));
}
