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
