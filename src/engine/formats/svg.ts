import type { Size } from "../math/rect.ts";
import { FileError } from "./file-error.ts";
import { decodeText } from "./text.ts";

const PIXELS_IN: Readonly<Record<string, number>> = {
  "": 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
};
/** Enough for the declarations and comments that editors put first. */
const HEAD_BYTES = 16_384;
const OPENING =
  /^[^<]{0,64}(?:<\?[^>]*>\s*|<!--(?:(?!-->).)*-->\s*|<!DOCTYPE[^[>]*(?:\[[^\]]*\]\s*)?>\s*)*<svg[\s>]/s;

export function isSvg(bytes: Uint8Array): boolean {
  // Without its zeros, the ASCII of UTF-16 reads like that of UTF-8.
  return OPENING.test(String.fromCharCode(...bytes.subarray(0, HEAD_BYTES).filter(Boolean)));
}

/** The size that a drawing gives itself, in whole pixels. */
export function sizeOfSvg(name: string, bytes: Uint8Array): Size {
  const text = decodeText(name, bytes).replace(/<!--.*?-->/gs, "");
  const [tag = ""] = /<svg\b[^>]*>/.exec(text) ?? [];
  const refuse = (problem: string): FileError => new FileError(name, undefined, problem);
  if (!tag.endsWith("/>") && !text.includes("</svg"))
    throw refuse("the drawing ends too early, as if the file were cut");
  const attribute = (key: string): string =>
    new RegExp(`\\s${key}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1].trim() ?? "";
  if (attribute("xmlns") === "")
    throw refuse('browsers show no drawing whose <svg> lacks xmlns="http://www.w3.org/2000/svg"');
  const [width, height] = ["width", "height"].map((key) => {
    const [, number, unit] = /^([\d.]+)\s*([a-z]*)$/.exec(attribute(key)) ?? [];
    return Number(number) * PIXELS_IN[unit];
  });
  const [, , across, down] = attribute("viewBox")
    .split(/[\s,]+/)
    .map(Number);
  const size = {
    width: Math.ceil((width || (height * across) / down || across) - 1e-3),
    height: Math.ceil((height || (width * down) / across || down) - 1e-3),
  };
  if (size.width > 0 && size.height > 0 && Number.isFinite(size.width + size.height)) return size;
  throw refuse(
    "the drawing has no size. Give its <svg> a viewBox, or a width and a height in pixels",
  );
}
