// The XML of Starling and Sparrow, which Kenney, Adobe Animate and TexturePacker write too.
import type { XmlElement } from "@rgrove/parse-xml";
import type { Vec } from "../../math/vec.ts";
import type { Frame } from "../../scene/sheet.ts";
import { Doc } from "../doc.ts";
import { refuseOtherKind } from "../other-kinds.ts";
import { elementsIn, parseXml } from "../xml.ts";
import {
  type Atlas,
  animationsByNumber,
  CENTRE,
  type NamedFrame,
  SCALES,
  uniqueNames,
} from "./frames.ts";

function readFrame(doc: Doc, pivot: Vec | undefined): Frame {
  for (const key of ["flipX", "flipY"])
    if (doc.flag(key, false)) throw doc.error(key, "is not applied. Pack without mirroring");
  // Unlike in JSON, the size is as the frame lies in the image.
  const source = {
    x: doc.number("x"),
    y: doc.number("y"),
    width: doc.number(doc.has("w") ? "w" : "width", undefined, { min: 0 }),
    height: doc.number(doc.has("h") ? "h" : "height", undefined, { min: 0 }),
  };
  const rotated = doc.flag("rotated", false);
  const width = doc.number("frameWidth", 0, { min: 0 }) || source[rotated ? "height" : "width"];
  const height = doc.number("frameHeight", 0, { min: 0 }) || source[rotated ? "width" : "height"];
  return {
    image: 0,
    source,
    rotated,
    width,
    height,
    offset: { x: 0 - doc.number("frameX", 0), y: 0 - doc.number("frameY", 0) },
    pivot: pivot && width * height > 0 ? { x: pivot.x / width, y: pivot.y / height } : CENTRE,
  };
}

export function readXmlAtlas(file: string, text: string): Atlas {
  const xml = parseXml(file, text);
  const docOf = (element: XmlElement): Doc => {
    const doc = new Doc(file, xml.lineOf(element), `<${element.name}>`);
    for (const [key, value] of Object.entries(element.attributes))
      if (value.trim() !== "") doc.put(key, value.trim());
    return doc;
  };
  const parts = elementsIn(xml.root).filter(({ name }) => /^SubTexture$/i.test(name));
  if (parts.length === 0 && elementsIn(xml.root).length > 0) refuseOtherKind(file, text);
  const unique = uniqueNames();
  // Animate gives a pivot on the first frame of a symbol only.
  const pivots = new Map<string, Vec>();
  const frames = parts.map(docOf).map((doc): NamedFrame => {
    const name = doc.text("name");
    const symbol = name.replace(/(?<=.)\d{4}$/, "");
    if (doc.has("pivotX") || doc.has("pivotY"))
      pivots.set(symbol, { x: doc.number("pivotX", 0), y: doc.number("pivotY", 0) });
    return { name: unique(name), frame: readFrame(doc, pivots.get(symbol)), doc };
  });
  const steps = frames.flatMap((frame) => {
    const [, name, digits] = /^(.*[^ _-])[ _-]?(\d{4})$/s.exec(frame.name) ?? [];
    return name ? { name, number: Number(digits), frame } : [];
  });
  const root = docOf(xml.root);
  return {
    pages: [{ file, image: root.text("imagePath", "") }],
    scale: root.number("scale", 1, SCALES),
    frames,
    animations: animationsByNumber(steps, unique),
  };
}
