import { ImageSource } from "pixi.js";
import { FileError } from "../../engine/formats/file-error.ts";
import { imageName, readImage, sizeOfImage } from "../../engine/formats/images.ts";
import { isSvg } from "../../engine/formats/svg.ts";
import type { ReadBytes } from "../../engine/formats/text.ts";
import type { Size } from "../../engine/math/rect.ts";

export function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d");
  if (!context) throw new Error(`The browser gave no canvas of ${width} by ${height}`);
  return context;
}

/** A drawing gets up to this many pixels for each of its own, and so stays sharp when enlarged. */
const SVG_DETAIL = 4;
const SVG_LONGEST = 2048;

async function paintSvg(
  path: string,
  bytes: Uint8Array,
  { width, height }: Size,
): Promise<ImageBitmap> {
  const image = new Image(width, height);
  const address = URL.createObjectURL(new Blob([bytes.slice()], { type: "image/svg+xml" }));
  const decode = (src: string): Promise<void> => Object.assign(image, { src }).decode();
  // A strict content security policy takes an image only from the page's own site.
  await decode(address)
    .catch(() => decode(path))
    .finally(() => URL.revokeObjectURL(address));
  const context = blankCanvas(width, height);
  context.drawImage(image, 0, 0, width, height);
  return createImageBitmap(context.canvas);
}

/** `detail` is how many of the bitmap's pixels make one of the file's. It is above 1 only for a drawing that is to be `sharp`. */
export async function loadBitmap(
  path: string,
  readBytes: ReadBytes,
  sharp = false,
): Promise<{ bitmap: ImageBitmap; detail: number }> {
  const bytes = await readImage(path, readBytes);
  const size = isSvg(bytes) ? sizeOfImage(path, bytes) : undefined;
  try {
    if (!size) {
      const bitmap = await createImageBitmap(new Blob([bytes.slice()]), {
        colorSpaceConversion: "none",
      });
      return { bitmap, detail: 1 };
    }
    let detail = sharp ? SVG_DETAIL : 1;
    while (detail > 1 && Math.max(size.width, size.height) * detail > SVG_LONGEST) detail /= 2;
    const bitmap = await paintSvg(path, bytes, {
      width: size.width * detail,
      height: size.height * detail,
    });
    return { bitmap, detail };
  } catch (cause) {
    throw new FileError(
      imageName(path),
      undefined,
      "this is not an image that the browser can show",
      {
        cause,
      },
    );
  }
}

/** Halves an image until no side is longer than `largest`. `shrink` is how many old pixels make a new one. */
export async function shrinkToFit(
  bitmap: ImageBitmap,
  largest: number,
): Promise<{ bitmap: ImageBitmap; shrink: number }> {
  let shrink = 1;
  while (Math.max(bitmap.width, bitmap.height) > largest * shrink) shrink *= 2;
  if (shrink === 1) return { bitmap, shrink };
  const [width, height] = [bitmap.width, bitmap.height].map((side) => Math.ceil(side / shrink));
  const small = await createImageBitmap(bitmap, 0, 0, width * shrink, height * shrink, {
    resizeWidth: width,
    resizeHeight: height,
    colorSpaceConversion: "none",
  });
  bitmap.close();
  return { bitmap: small, shrink };
}

export function sourceOf(
  resource: ImageBitmap | HTMLCanvasElement,
  pixelArt: boolean,
  resolution = 1,
): ImageSource {
  return new ImageSource({
    resource,
    resolution,
    scaleMode: pixelArt ? "nearest" : "linear",
    autoGenerateMipmaps: !pixelArt,
  });
}
