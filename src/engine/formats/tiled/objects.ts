import type { Vec } from "../../math/vec.ts";
import { show } from "../../values/bad-value.ts";
import { type Doc, toNumber } from "../doc.ts";
import { LIMITS } from "../limits.ts";
import { type ClassBook, readProperties } from "./properties.ts";
import type { MapObject, ObjectShape } from "./tile-map.ts";
import { MOST_CELL, placedTile } from "./tiles.ts";
import { ANYWHERE, readCssColor, readVec } from "./values.ts";

/** What an object is before its own fields, or its template's, are applied. */
const BLANK_OBJECT: MapObject = {
  id: 0,
  name: "",
  className: "",
  x: 0,
  y: 0,
  width: 0,
  height: 0,
  rotation: 0,
  visible: true,
  opacity: 1,
  shape: { kind: "rectangle" },
  properties: {},
};

function readPoints(doc: Doc, key: string): Vec[] {
  const points = doc.get(key);
  if (typeof points !== "string") return doc.children(key).map((point) => readVec(point, "x", "y"));
  return points
    .replace(/\s+/g, " ")
    .replace(/ ?, ?/g, ",")
    .split(" ")
    .filter(Boolean)
    .map((pair) => {
      const [x, y, ...more] = pair.split(",").map(toNumber);
      if (Math.abs(x) <= LIMITS.coordinate && Math.abs(y) <= LIMITS.coordinate && more.length === 0)
        return { x, y };
      throw doc.error(
        key,
        `has the point ${show(pair)}, but a point must be two numbers, as in "3,-4"`,
      );
    });
}

function readText(doc: Doc): ObjectShape {
  return {
    kind: "text",
    text: doc.text("text", ""),
    fontFamily: doc.text("fontfamily", "sans-serif"),
    pixelSize: doc.number("pixelsize", 16, ANYWHERE),
    color: readCssColor(doc, "color") ?? "#000000ff",
    bold: doc.flag("bold", false),
    italic: doc.flag("italic", false),
    underline: doc.flag("underline", false),
    strikeout: doc.flag("strikeout", false),
    wrap: doc.flag("wrap", false),
    alignX: doc.oneOf("halign", ["left", "center", "right", "justify"], "left"),
    alignY: doc.oneOf("valign", ["top", "center", "bottom"], "top"),
  };
}

function readShape(doc: Doc): ObjectShape | undefined {
  const tile = placedTile(doc.whole("gid", 0, { min: -0x80000000, max: MOST_CELL }));
  if (tile.gid > 0) return { kind: "tile", ...tile };
  if (doc.has("text")) return readText(doc.child("text"));
  for (const kind of ["polygon", "polyline"] as const)
    if (doc.has(kind)) return { kind, points: readPoints(doc, kind) };
  for (const kind of ["ellipse", "capsule", "point"] as const)
    if (doc.flag(kind, false)) return { kind };
  return undefined;
}

/** Tiled 1.9 wrote `class`, and every other version `type`. */
export function readClass(doc: Doc): string {
  return (doc.text("class", "") || doc.text("type", "")).trim();
}

/** An object's own fields, laid over those of its template. */
export function readObject(
  doc: Doc,
  classes: ClassBook,
  base: MapObject = BLANK_OBJECT,
): MapObject {
  return {
    id: doc.whole("id", 0),
    name: doc.text("name", "") || base.name,
    className: readClass(doc) || base.className,
    ...readVec(doc, "x", "y"),
    width: doc.number("width", base.width, ANYWHERE),
    height: doc.number("height", base.height, ANYWHERE),
    rotation: doc.has("rotation")
      ? (doc.number("rotation", 0, ANYWHERE) * Math.PI) / 180
      : base.rotation,
    visible: doc.flag("visible", base.visible),
    opacity: doc.number("opacity", base.opacity, ANYWHERE),
    shape: readShape(doc) ?? base.shape,
    properties: { ...base.properties, ...readProperties(doc, classes) },
  };
}
