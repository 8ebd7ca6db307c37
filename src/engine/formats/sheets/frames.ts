import type { Vec } from "../../math/vec.ts";
import type { Frame } from "../../scene/sheet.ts";
import { Doc } from "../doc.ts";

export const DEFAULT_FRAME_MS = 100;
export const CENTRE: Vec = { x: 0.5, y: 0.5 };

export interface NamedFrame {
  readonly name: string;
  readonly frame: Frame;
  /** Undefined where the file gives none. */
  readonly durationMs: number | undefined;
}

/** Gives out names, adding "#2", "#3" and so on to one that is taken. */
export function uniqueNames(): (wanted: string) => string {
  const uses = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    while (uses.has(name)) {
      const use = (uses.get(wanted) ?? 1) + 1;
      uses.set(wanted, use);
      name = `${wanted}#${use}`;
    }
    uses.set(name, 1);
    return name;
  };
}

/** Aseprite gives pivots on slices, in pixels, from some frame onwards. */
function slicePivots(meta: Doc | undefined): { from: number; at: Vec }[] {
  const keys = meta
    ?.children("slices")
    .map((slice) => slice.children("keys").filter((key) => key.has("pivot")))
    .find((each) => each.length > 0);
  return (keys ?? []).map((key) => {
    const bounds = key.child("bounds");
    const pivot = key.child("pivot");
    return {
      from: key.whole("frame", 0),
      at: { x: bounds.number("x") + pivot.number("x"), y: bounds.number("y") + pivot.number("y") },
    };
  });
}

function readFrame(
  doc: Doc,
  image: number,
  imageSize: Doc | undefined,
  slicePivot: Vec | undefined,
): Frame {
  const box = doc.child("frame");
  const rotated = doc.flag("rotated", false);
  const w = box.number("w", undefined, { min: 0 });
  const h = box.number("h", undefined, { min: 0 });
  const x = box.number("x", undefined, { min: 0 });
  const y = box.number("y", undefined, { min: 0 });
  const source = { x, y, width: rotated ? h : w, height: rotated ? w : h };
  if (
    imageSize &&
    (x + source.width > imageSize.number("w") || y + source.height > imageSize.number("h"))
  ) {
    throw doc.error(
      "frame",
      `lies outside the image, which is ${imageSize.number("w")} by ${imageSize.number("h")}`,
    );
  }
  const whole = doc.optionalChild("sourceSize");
  const width = whole?.number("w", w, { min: 0 }) ?? w;
  const height = whole?.number("h", h, { min: 0 }) ?? h;
  const trim = doc.optionalChild("spriteSourceSize");
  const given = doc.optionalChild("pivot") ?? doc.optionalChild("anchor");
  let pivot = CENTRE;
  if (given) pivot = { x: given.number("x"), y: given.number("y") };
  else if (slicePivot && width > 0 && height > 0)
    pivot = { x: slicePivot.x / width, y: slicePivot.y / height };
  return {
    image,
    source,
    rotated,
    width,
    height,
    offset: { x: trim?.number("x", 0) ?? 0, y: trim?.number("y", 0) ?? 0 },
    pivot,
  };
}

/** The frames of one image, in the file's order, from the hash or the array form. */
export function readFrames(
  atlas: Doc,
  meta: Doc | undefined,
  image: number,
  unique: (name: string) => string,
): NamedFrame[] {
  const frames = atlas.get("frames");
  if (frames === undefined)
    throw atlas.mustBe(
      "frames",
      "a list or an object of frames, as Aseprite and TexturePacker write",
    );
  const named: [string, Doc][] =
    frames instanceof Doc
      ? frames.entries.map(([name, value]) => {
          if (value instanceof Doc) return [name, value];
          throw frames.error(name, "must be an object");
        })
      : atlas.children("frames").map((doc) => [doc.text("filename", ""), doc]);
  const pivots = slicePivots(meta);
  return named.map(([name, doc], index) => ({
    name: unique(name || String(index)),
    frame: readFrame(
      doc,
      image,
      meta?.optionalChild("size"),
      pivots.findLast(({ from }) => from <= index)?.at,
    ),
    durationMs: doc.has("duration") ? doc.number("duration", undefined, { min: 0 }) : undefined,
  }));
}
