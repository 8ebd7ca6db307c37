import { imageDimensionsFromData } from "image-dimensions";
import type { Size } from "../math/rect.ts";
import { fromBase64, toBase64 } from "./base64.ts";
import { FileError } from "./file-error.ts";
import { type ReadBytes, readFileBytes } from "./text.ts";

const EMBEDDED = "data:;base64,";

/** A source that holds the image itself, in place of a path to it. */
export function embeddedImage(bytes: Uint8Array): string {
  return EMBEDDED + toBase64(bytes);
}

/** What a message calls an image. */
export function imageName(source: string): string {
  return source.startsWith(EMBEDDED) ? "an embedded image" : source;
}

export async function readImage(source: string, readBytes: ReadBytes): Promise<Uint8Array> {
  if (!source.startsWith(EMBEDDED)) return readFileBytes(source, readBytes);
  return fromBase64(source.slice(EMBEDDED.length)) ?? new Uint8Array();
}

/** An image's size in pixels, from its header. */
export function sizeOfImage(source: string, bytes: Uint8Array): Size {
  if (bytes.length > 26 && bytes[0] === 0x42 && bytes[1] === 0x4d) {
    const bitmap = new DataView(bytes.buffer, bytes.byteOffset);
    return { width: bitmap.getInt32(18, true), height: Math.abs(bitmap.getInt32(22, true)) };
  }
  const notAnImage = new FileError(
    imageName(source),
    undefined,
    "this is not a PNG, JPEG, GIF, WebP, AVIF or BMP image",
  );
  try {
    const size = imageDimensionsFromData(bytes);
    if (size) return size;
  } catch (cause) {
    notAnImage.cause = cause;
  }
  throw notAnImage;
}

/** How many tiles fit along one side. As in Tiled, the margin counts on the near side only. */
export function tilesAlong(length: number, tile: number, margin: number, spacing: number): number {
  return Math.max(0, Math.floor((length - margin + spacing) / (tile + spacing)));
}
