import { ImageSource } from "pixi.js";
import { FileError } from "../../engine/formats/file-error.ts";
import { type ReadBytes, readFileBytes } from "../../engine/formats/text.ts";

export async function loadBitmap(path: string, readBytes: ReadBytes): Promise<ImageBitmap> {
  const bytes = await readFileBytes(path, readBytes);
  try {
    return await createImageBitmap(new Blob([bytes.slice()]));
  } catch (cause) {
    throw new FileError(path, undefined, "this is not an image that the browser can show", {
      cause,
    });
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
