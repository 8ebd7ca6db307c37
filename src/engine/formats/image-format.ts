import { crc32 } from "./checksums.ts";
import { inflate } from "./inflate.ts";
import { LIMITS } from "./limits.ts";

const MARKS = {
  PNG: /^\x89PNG/,
  JPEG: /^\xff\xd8\xff/,
  GIF: /^GIF8[79]a/,
  WebP: /^RIFF....WEBP/s,
  AVIF: /^\0...ftypavi[fs]/s,
  BMP: /^BM....\0\0\0\0/s,
};

const CUT = "it ends too early, as if the file were cut";

/** "PNG", say, by the first bytes. Undefined for anything that is not an image. */
export function imageFormatOf(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  return Object.entries(MARKS).find(([, mark]) => mark.test(head))?.[0];
}

function pngFault(bytes: Uint8Array, view: DataView): string | undefined {
  const pixels = new Uint8Array(bytes.length);
  let filled = 0;
  for (let at = 8; at + 12 <= bytes.length; ) {
    const end = at + 8 + view.getUint32(at);
    if (end + 4 > bytes.length) break;
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (type === "IEND") return filled > 0 ? undefined : "it has no pixels";
    // A browser passes over a fault in any other chunk.
    const vital = /^(IHDR|PLTE|IDAT)$/.test(type);
    if (vital && crc32(bytes.subarray(at + 4, end)) !== view.getUint32(end))
      return `the checksum of its ${type} chunk does not match`;
    if (type === "IDAT") {
      pixels.set(bytes.subarray(at + 8, end), filled);
      filled += end - at - 8;
    }
    at = end + 4;
  }
  // One that lacks its last chunk still shows, if all of its pixels are there.
  try {
    return inflate(pixels.subarray(0, filled), LIMITS.fileBytes).length > 0 ? undefined : CUT;
  } catch {
    return CUT;
  }
}

/** Whether an end marker follows the last scan. A thumbnail before it has markers of its own. */
function jpegEnds(bytes: Uint8Array): boolean {
  const last = (marker: number): number =>
    bytes.findLastIndex((byte, at) => byte === marker && bytes[at - 1] === 0xff);
  // Cameras append data of their own, so any end marker in the second half will do as well.
  return last(0xd9) > Math.min(last(0xda), bytes.length / 2);
}

/** Why an image is not whole, as far as can be told without decoding it. */
export function imageFault(bytes: Uint8Array): string | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  switch (imageFormatOf(bytes)) {
    case "PNG":
      return pngFault(bytes, view);
    case "JPEG":
      return jpegEnds(bytes) ? undefined : CUT;
    case "GIF":
      return bytes.findLast((byte) => byte !== 0 && byte !== 10) === 0x3b ? undefined : CUT;
    case "WebP":
      return view.getUint32(4, true) + 8 > bytes.length ? CUT : undefined;
    case "BMP":
      // Some writers count the 14 bytes of the header twice.
      return view.getUint32(2, true) - 14 > bytes.length ? CUT : undefined;
    default:
      return undefined;
  }
}
