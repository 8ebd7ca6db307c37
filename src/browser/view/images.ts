import { ImageSource } from "pixi.js";
import { FileError } from "../../engine/formats/file-error.ts";
import { imageName, readImage } from "../../engine/formats/images.ts";
import type { ReadBytes } from "../../engine/formats/text.ts";

export async function loadBitmap(path: string, readBytes: ReadBytes): Promise<ImageBitmap> {
  const bytes = await readImage(path, readBytes);
  try {
    return await createImageBitmap(new Blob([bytes.slice()]), { colorSpaceConversion: "none" });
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
