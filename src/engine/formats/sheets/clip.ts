import type { Size } from "../../math/rect.ts";
import type { Frame } from "../../scene/sheet.ts";
import { imageName } from "../images.ts";
import type { FoundImage } from "./find-images.ts";
import { type NamedFrame, type Note, someOf } from "./frames.ts";

/** The part of a frame that is in its image, in the same place as before. Undefined if none is. */
function clip(frame: Frame, image: Size): Frame | undefined {
  const { x, y, width, height } = frame.source;
  const [left, top, right, bottom] = [
    -x,
    -y,
    x + width - image.width,
    y + height - image.height,
  ].map((over) => Math.max(0, over));
  if (left + top + right + bottom === 0 || width * height === 0) return frame;
  const source = {
    x: x + left,
    y: y + top,
    width: width - left - right,
    height: height - top - bottom,
  };
  if (source.width <= 0 || source.height <= 0) return undefined;
  const turned = frame.anticlockwise ? [bottom, left] : [top, right];
  const [across, down] = frame.rotated ? turned : [left, top];
  return { ...frame, source, offset: { x: frame.offset.x + across, y: frame.offset.y + down } };
}

/** The frames by name, each cut down to its image. One that is wholly outside it is refused. */
export function clipFrames(
  frames: readonly NamedFrame[],
  images: readonly FoundImage[],
  note: Note,
): Record<string, Frame> {
  const clipped: string[] = [];
  const entries = frames.map(({ name, frame, doc }): [string, Frame] => {
    const { path, size } = images[frame.image];
    if (!size) return [name, frame];
    const inside = clip(frame, size);
    if (!inside)
      throw doc.error(
        doc.has("frame") ? "frame" : "",
        `lies outside the image ${imageName(path)}, which is ${size.width} by ${size.height}`,
      );
    if (inside !== frame) clipped.push(name);
    return [name, inside];
  });
  if (clipped.length > 0)
    note(`frames that reach outside their image are clipped: ${someOf(clipped)}`);
  return Object.fromEntries(entries);
}
