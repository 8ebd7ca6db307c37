import { imageDimensionsFromData } from "image-dimensions";
import type { Size } from "../math/rect.ts";
import { toBase64 } from "./base64.ts";
import { FileError } from "./file-error.ts";
import { imageFault } from "./image-format.ts";
import { refuseBinaryKind, refuseOtherKind } from "./other-kinds.ts";
import { shortName } from "./paths.ts";
import { isSvg, sizeOfSvg } from "./svg.ts";
import { type ReadBytes, readFileBytes } from "./text.ts";

const EMBEDDED = "data:;base64,";

/** A source that holds the image itself, in place of a path to it. */
export function embeddedImage(bytes: Uint8Array): string {
  return EMBEDDED + toBase64(bytes);
}

/** What a message calls an image. */
export function imageName(source: string): string {
  return source.startsWith(EMBEDDED) ? "an embedded image" : shortName(source);
}

export function readImage(source: string, readBytes: ReadBytes): Promise<Uint8Array> {
  return readFileBytes(source, readBytes);
}

/** Refuses an image that is cut or damaged, where no browser is at hand to try it. */
export function expectWhole(source: string, bytes: Uint8Array): Uint8Array {
  const fault = imageFault(bytes);
  if (fault) throw new FileError(imageName(source), undefined, `the image is damaged: ${fault}`);
  return bytes;
}

/** An image's size in pixels, from its header. */
export function sizeOfImage(source: string, bytes: Uint8Array): Size {
  if (isSvg(bytes)) return sizeOfSvg(imageName(source), bytes);
  if (bytes.length > 26 && bytes[0] === 0x42 && bytes[1] === 0x4d) {
    const bitmap = new DataView(bytes.buffer, bytes.byteOffset);
    return { width: bitmap.getInt32(18, true), height: Math.abs(bitmap.getInt32(22, true)) };
  }
  const notAnImage = new FileError(
    imageName(source),
    undefined,
    "this is not a PNG, JPEG, GIF, WebP, AVIF, BMP or SVG image",
  );
  try {
    const size = imageDimensionsFromData(bytes);
    if (size) return size;
  } catch (cause) {
    notAnImage.cause = cause;
  }
  refuseBinaryKind(imageName(source), bytes);
  refuseOtherKind(imageName(source), String.fromCharCode(...bytes.subarray(0, 1024)));
  throw notAnImage;
}

/** How many tiles fit along one side. As in Tiled, the margin counts on the near side only. */
export function tilesAlong(length: number, tile: number, margin: number, spacing: number): number {
  return Math.max(0, Math.floor((length - margin + spacing) / (tile + spacing)));
}
