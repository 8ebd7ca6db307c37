// Gives Tiled's XML the shape of Tiled's JSON, so that one reader serves both.
import type { XmlElement } from "@rgrove/parse-xml";
import { Doc, type DocValue } from "../doc.ts";
import { elementsIn, parseXml, type XmlFile } from "../xml.ts";

const LAYER_TYPES = new Map([
  ["layer", "tilelayer"],
  ["objectgroup", "objectgroup"],
  ["imagelayer", "imagelayer"],
  ["group", "group"],
]);

/** The elements that repeat, and the list that JSON keeps them in. */
const LISTS = new Map([
  ["tileset", "tilesets"],
  ["tile", "tiles"],
  ["object", "objects"],
  ["item", "items"],
  ["chunk", "chunks"],
]);

class Converter {
  readonly #file: string;
  readonly #xml: XmlFile;

  constructor(file: string, xml: XmlFile) {
    this.#file = file;
    this.#xml = xml;
  }

  convert(element: XmlElement): Doc {
    const doc = new Doc(this.#file, this.#xml.lineOf(element), `<${element.name}>`);
    for (const name in element.attributes) doc.put(name, element.attributes[name]);
    const lists = new Map<string, Doc[]>();
    const append = (key: string, child: Doc): void => {
      if (!lists.get(key)?.push(child)) lists.set(key, [child]);
    };
    const children = elementsIn(element);
    if (element.name === "chunk") this.#putCells(doc, element);
    for (const child of children) {
      const layerType = element.name === "tile" ? undefined : LAYER_TYPES.get(child.name);
      const list =
        element.name === "template" || element.name === "chunk" ? undefined : LISTS.get(child.name);
      if (layerType) append("layers", this.convert(child).put("type", layerType));
      else if (list) append(list, this.convert(child));
      else this.#putSingle(doc, child);
    }
    for (const [key, list] of lists) doc.put(key, list);
    // A property of several lines, and a text object, hold their text as content.
    if (element.name === "text") doc.put("text", element.text);
    else if (/^(property|item)$/.test(element.name) && !doc.has("value") && children.length === 0)
      doc.put("value", element.text);
    return doc;
  }

  #putSingle(doc: Doc, child: XmlElement): void {
    const line = this.#xml.lineOf(child);
    switch (child.name) {
      case "tile":
        return;
      case "properties":
      case "animation":
        doc.put(
          child.name,
          elementsIn(child).map((each) => this.convert(each)),
          line,
        );
        return;
      case "ellipse":
      case "capsule":
      case "point":
        doc.put(child.name, true);
        return;
      case "polygon":
      case "polyline":
        doc.put(child.name, child.attributes.points ?? "", line);
        return;
      case "image":
        this.#putImage(doc, child, line);
        return;
      case "data": {
        for (const name of ["encoding", "compression"])
          doc.put(name, child.attributes[name] ?? null, line);
        const chunks = elementsIn(child).filter(({ name }) => name === "chunk");
        if (chunks.length > 0)
          doc.put(
            "chunks",
            chunks.map((chunk) => this.convert(chunk)),
          );
        else this.#putCells(doc, child);
        return;
      }
      default:
        doc.put(child.name, this.convert(child), line);
    }
  }

  #putImage(doc: Doc, { attributes, text }: XmlElement, line: number): void {
    doc.put("image", attributes.source ?? "", line);
    doc.put("imagedata", text.trim() || null, line);
    doc.put("imagewidth", attributes.width ?? null, line);
    doc.put("imageheight", attributes.height ?? null, line);
    doc.put("transparentcolor", attributes.trans ?? null, line);
  }

  #putCells(doc: Doc, holder: XmlElement): void {
    const tiles = elementsIn(holder);
    const cells: DocValue =
      tiles.length > 0 ? tiles.map(({ attributes }) => attributes.gid ?? 0) : holder.text;
    doc.put("data", cells, this.#xml.lineOf(holder));
  }
}

export function docFromXml(file: string, text: string): Doc {
  const xml = parseXml(file, text);
  const doc = new Converter(file, xml).convert(xml.root);
  return doc.put("type", xml.root.name);
}
