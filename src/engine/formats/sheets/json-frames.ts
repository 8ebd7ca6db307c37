import type { Frame } from "../../scene/sheet.ts";
import { Doc } from "../doc.ts";
import { CENTRE, type NamedFrame } from "./frames.ts";

export interface JsonFrame extends NamedFrame {
  /** Its name in the file, which others may share. */
  readonly written: string;
}

export function ownPivot(doc: Doc): Doc | undefined {
  return doc.optionalChild("pivot") ?? doc.optionalChild("anchor");
}

function readFrame(doc: Doc, image: number): Frame {
  const box = doc.child("frame");
  const rotated = doc.flag("rotated", false);
  const w = box.number("w", undefined, { min: 0 });
  const h = box.number("h", undefined, { min: 0 });
  const whole = doc.optionalChild("sourceSize");
  const trim = doc.optionalChild("spriteSourceSize");
  const pivot = ownPivot(doc);
  return {
    image,
    source: {
      x: box.number("x"),
      y: box.number("y"),
      width: rotated ? h : w,
      height: rotated ? w : h,
    },
    rotated,
    width: whole?.number("w", w, { min: 0 }) ?? w,
    height: whole?.number("h", h, { min: 0 }) ?? h,
    offset: { x: trim?.number("x", 0) ?? 0, y: trim?.number("y", 0) ?? 0 },
    pivot: pivot ? { x: pivot.number("x"), y: pivot.number("y") } : CENTRE,
  };
}

/** The frames of one image, in the file's order, from the hash or the array form. */
export function readFrames(
  atlas: Doc,
  image: number,
  unique: (name: string) => string,
): JsonFrame[] {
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
  return named.map(([written, doc], index) => ({
    name: unique(written || String(index)),
    written,
    frame: readFrame(doc, image),
    doc,
    durationMs: doc.has("duration") ? doc.number("duration", undefined, { min: 0 }) : undefined,
  }));
}
