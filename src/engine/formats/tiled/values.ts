// The small values that every part of a Tiled file has.
import type { Vec } from "../../math/vec.ts";
import { fromBase64 } from "../base64.ts";
import type { Doc } from "../doc.ts";
import { embeddedImage } from "../images.ts";
import { LIMITS } from "../limits.ts";
import { resolvePath } from "../paths.ts";
import type { MapImage } from "./tile-map.ts";

export const ANYWHERE = { min: -LIMITS.coordinate, max: LIMITS.coordinate };

export function readVec(doc: Doc | undefined, x: string, y: string, fallback = 0): Vec {
  return {
    x: doc?.number(x, fallback, ANYWHERE) ?? fallback,
    y: doc?.number(y, fallback, ANYWHERE) ?? fallback,
  };
}

/** Tiled's "#aarrggbb" or "#rrggbb", with or without the #. */
export function readColor(
  doc: Doc,
  key: string,
): { readonly rgb: number; readonly alpha: number } | undefined {
  const text = doc.text(key, "").trim();
  if (text === "") return undefined;
  const match = /^#?([\da-f]{2})?([\da-f]{6})$/i.exec(text);
  if (!match) throw doc.mustBe(key, 'a colour such as "#ff8800"');
  return { rgb: Number.parseInt(match[2], 16), alpha: Number.parseInt(match[1] ?? "ff", 16) };
}

export function readCssColor(doc: Doc, key: string): string | null {
  const color = readColor(doc, key);
  return color ? `#${(color.rgb * 256 + color.alpha).toString(16).padStart(8, "0")}` : null;
}

export function readMapImage(doc: Doc): MapImage | null {
  let source = doc.text("image", "").trim();
  if (doc.has("imagedata") || source.startsWith("data:")) {
    const bytes = fromBase64(doc.text("imagedata", source.slice(source.indexOf(",") + 1)));
    if (!bytes) throw doc.error("image", "holds data that is not base64");
    source = embeddedImage(bytes);
  } else if (source === "") return null;
  else source = resolvePath(doc.file, source);
  return {
    source,
    // Tiled writes 0 or -1 for an image that it could not find.
    width: Math.max(0, doc.whole("imagewidth", 0, ANYWHERE)),
    height: Math.max(0, doc.whole("imageheight", 0, ANYWHERE)),
    transparent: readColor(doc, "transparentcolor")?.rgb ?? null,
  };
}
